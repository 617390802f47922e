import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Failure, toFailure } from '../../lib/failure';
import { t } from '../../lib/i18n';
import { type Merged, readWordList, withWordList } from '../../lib/settings/word-list';
import { DICTIONARY_WORD } from '../../lib/text/proofread/correction';
import { DeleteButton, FileButton } from '../form/buttons';
import { FailureNotice, Notice } from '../notice';
import type { SettingsProps } from '../use-settings';
import { AddForm } from './add-form';

/** Of a longer list the newest show, or those that fit what is typed. */
const MOST_SHOWN = 60;
const MOST_NAMED = 5;

export function PersonalDictionary({ settings: { dictionary }, update }: SettingsProps): VNode {
  const [typed, setTyped] = useState('');
  const [outcome, setOutcome] = useState<Merged | Failure>();
  const fitting =
    dictionary.length > MOST_SHOWN
      ? dictionary.filter((word) => word.toLowerCase().includes(typed.trim().toLowerCase()))
      : dictionary;

  async function addList(list: string | Promise<string>): Promise<void> {
    try {
      const merged = withWordList(dictionary, await list);
      void update({ dictionary: merged.dictionary });
      setOutcome(merged);
    } catch (error) {
      setOutcome(toFailure(error));
    }
  }

  /** A field of one line would run a list's lines together. */
  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\r\n,;\t]/.test(pasted.trim())) return;
    event.preventDefault();
    void addList(pasted);
  }

  return (
    <div class="stack" onPaste={onPaste}>
      <div class="tight">
        <h3>{t('dictionary')}</h3>
        <p class="hint">{t('dictionaryIntro')}</p>
      </div>
      {dictionary.length > 0 && (
        <ul class="chips">
          {fitting.slice(-MOST_SHOWN).map((word) => (
            <li key={word}>
              <bdi>{word}</bdi>
              <DeleteButton
                name={word}
                onClick={() => update({ dictionary: dictionary.filter((each) => each !== word) })}
              />
            </li>
          ))}
        </ul>
      )}
      {fitting.length > MOST_SHOWN && (
        <p class="hint">{t('moreEntries', fitting.length - MOST_SHOWN)}</p>
      )}
      <AddForm
        labels={{ field: t('word'), add: t('addWord'), refusal: t('badWord') }}
        parse={(text) => (/[,;]/.test(text) || DICTIONARY_WORD.test(text.trim()) ? text : null)}
        onType={setTyped}
        onAdd={addList}
      />
      <div class="row">
        <FileButton
          label={t('addWordFile')}
          accept=".txt,.dic,.csv,.dat,text/plain"
          onFile={(file) => addList(readWordList(file))}
        />
      </div>
      {outcome &&
        ('kind' in outcome ? <FailureNotice failure={outcome} /> : <Added {...outcome} />)}
    </div>
  );
}

function Added({ added, refused }: Merged): VNode {
  const named = refused.slice(0, MOST_NAMED).map((entry) => `“${entry.slice(0, 50)}”`);
  return (
    <Notice tone={refused.length > 0 ? 'warning' : 'success'}>
      {t('wordsAdded', added)}{' '}
      {refused.length > 0 && t('wordsRefused', refused.length, named.join(', '))}
    </Notice>
  );
}
