import { difference } from 'es-toolkit';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  dictionaryFor,
  downloadDictionary,
  importDictionary,
  OFFERED_DICTIONARIES,
  type OfferedDictionary,
} from '../../lib/assets/dictionaries';
import { deleteSpellingLanguage, listSpellingLanguages } from '../../lib/assets/spelling-languages';
import { languageChoices, languageLabel, t } from '../../lib/i18n';
import { DeleteButton, FileButton } from '../form/buttons';
import { SelectField } from '../form/select-field';
import { formatSize } from '../format-size';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';
import { useAskedDownload } from './use-asked-download';

/** English is built in. */
export const browserDictionaries = (): OfferedDictionary[] => [
  ...new Set(
    navigator.languages.flatMap((tag) => (/^en\b/.test(tag) ? [] : (dictionaryFor(tag) ?? []))),
  ),
];

export const describeDictionary = ({ bytes, licence }: OfferedDictionary): string =>
  `${formatSize(bytes)} · ${licence}`;

/** `isBrief`: with no heading and no files. `except`: those that are offered elsewhere on the page. */
export function SpellingLanguages({
  isBrief,
  except = [],
}: {
  isBrief?: boolean;
  except?: OfferedDictionary[];
}): VNode {
  const download = useDownload();
  const [deletions, setDeletions] = useState(0);
  const stored = useLoaded(listSpellingLanguages, [download.isRunning, deletions]) ?? [];
  const added = stored.filter(({ id }) => !except.some(({ tag }) => tag === id));
  const [picked, setPicked] = useState(browserDictionaries()[0]?.tag);
  const offered = difference(OFFERED_DICTIONARIES, except).filter(
    ({ tag }) => !added.some(({ id }) => id === tag),
  );
  const chosen = offered.find(({ tag }) => tag === picked);
  const add = (dictionary: OfferedDictionary): Promise<void> =>
    download.start((signal, onProgress) => downloadDictionary(dictionary, { signal, onProgress }));

  const holder = useAskedDownload((code) => {
    const tag = navigator.languages.find((each) => each.startsWith(`${code}-`)) ?? code;
    const asked = dictionaryFor(tag);
    if (!asked) return false;
    setPicked(asked.tag);
    void add(asked);
    return true;
  });

  return (
    <div class="stack" ref={holder}>
      {!isBrief && (
        <div class="tight">
          <h3>{t('otherLanguages')}</h3>
          <p class="hint">{t('otherLanguagesIntro')}</p>
        </div>
      )}
      {added.length > 0 && (
        <ul class="list">
          {added.map(({ id, tag, fileName }) => {
            const name = fileName ?? languageLabel(tag);
            const source = OFFERED_DICTIONARIES.find((each) => each.tag === id);
            return (
              <li key={id} class="row">
                <span class="spacer">
                  {name} <span class="hint">{source && describeDictionary(source)}</span>
                </span>
                <DeleteButton
                  name={name}
                  onClick={async () => {
                    await deleteSpellingLanguage(id);
                    setDeletions((count) => count + 1);
                  }}
                />
              </li>
            );
          })}
        </ul>
      )}
      <div class="inline-form">
        <SelectField
          label={t('spellingLanguage')}
          value={chosen?.tag ?? ''}
          options={[['', t('chooseLanguage')], ...languageChoices(offered.map(({ tag }) => tag))]}
          onChange={setPicked}
        />
        <button
          type="button"
          class="outlined"
          disabled={download.isRunning || !chosen}
          onClick={() => chosen && add(chosen)}
        >
          {t('addLanguage')}
        </button>
      </div>
      {chosen && <p class="hint">{describeDictionary(chosen)}</p>}
      {!isBrief && (
        <div class="row">
          <FileButton
            label={t('addOwnDictionary')}
            accept=".dic,.aff"
            takesSeveral
            onFile={(...files) => download.start(() => importDictionary(files))}
          />
        </div>
      )}
      {download.view}
    </div>
  );
}
