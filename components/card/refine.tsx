import { Mic, Reply } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isDictating } from '../../lib/content/card/dictation';
import { isSelectedWord } from '../../lib/content/card/jobs';
import { currentJob, isSpoken } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import { actionName } from '../../lib/settings/names';
import { KEY_POINTS } from '../../lib/text/request/job';
import { DictateButton } from './dictation';
import type { PartProps } from './props';

const QUICK_ACTIONS = ['shorter', 'friendly', 'formal', 'fix'];

export function Refine(props: PartProps): VNode | null {
  const { state, preferences, onIntent } = props;
  const input = useRef<HTMLInputElement>(null);
  const { phase, subject, model, dictation } = state;
  useLayoutEffect(() => {
    if (dictation?.kind !== 'heard' || !input.current) return;
    input.current.value = `${input.current.value} ${dictation.text.replace(/\s+/g, ' ')}`.trim();
    input.current.focus();
  }, [dictation]);
  const offersReply = state.canReply && (
    <button
      type="button"
      class="outlined"
      disabled={phase.kind === 'inserting'}
      onClick={() => onIntent({ type: 'reply' })}
    >
      <Reply size={14} />
      {t('titleReply')}
    </button>
  );
  if (
    subject.reading === 'translate' ||
    phase.kind === 'ownMessage' ||
    phase.kind === 'incomplete' ||
    model?.isProofreader
  )
    return offersReply && model?.hasModel !== false ? (
      <div class="refine row">{offersReply}</div>
    ) : null;
  const isSummary = subject.reading === 'summarize';
  const isWord = !subject.conversation && isSelectedWord(subject.draft);
  const isAsking = phase.kind === 'asking';
  const isReady = phase.kind === 'review';
  const isReply = subject.conversation !== null;
  const quick = (isSummary || isWord ? [] : QUICK_ACTIONS)
    .slice(0, isReply || offersReply || isSpoken(state) ? -1 : undefined)
    .flatMap((id) => preferences.actions.find((action) => action.id === id) ?? []);

  function submit(event: KeyboardEvent): void {
    const instruction = input.current?.value.trim();
    // With nothing typed, Enter means Insert here too.
    if (event.key !== 'Enter' || !input.current || !instruction || isDictating(dictation)) return;
    event.preventDefault();
    if (!isReady && !isAsking) return;
    input.current.value = '';
    onIntent({ type: 'refine', change: { instruction } });
  }

  return (
    <div class="refine row">
      {offersReply}
      {isAsking && (
        <button
          type="button"
          class="outlined"
          disabled={isDictating(dictation)}
          onClick={() => onIntent({ type: 'dictate', isMessage: true })}
        >
          <Mic size={14} />
          {t('speakMessage')}
        </button>
      )}
      {isSpoken(state) && (
        <button
          type="button"
          class="outlined"
          disabled={!isReady}
          onClick={() => onIntent({ type: 'run', actionId: 'improve' })}
        >
          {t('tidyUp')}
        </button>
      )}
      {isSummary && (
        <button
          type="button"
          class="outlined"
          disabled={!isReady}
          onClick={() => onIntent({ type: 'refine', change: KEY_POINTS })}
        >
          {t('keyPoints')}
        </button>
      )}
      {isWord && !currentJob(state)?.wantsIdeas && (
        <button
          type="button"
          class="outlined"
          disabled={phase.kind === 'inserting'}
          onClick={() => onIntent({ type: 'ideas' })}
        >
          {t('alternatives')}
        </button>
      )}
      {!isAsking &&
        quick.map((action) => (
          <button
            type="button"
            key={action.id}
            class="outlined"
            disabled={!isReady}
            onClick={() => onIntent({ type: 'refine', change: { actionId: action.id } })}
          >
            {action.id === 'fix' && !action.name ? t('actionFixShort') : actionName(action)}
          </button>
        ))}
      <span class="instruction">
        <input
          ref={input}
          key="instruction"
          dir="auto"
          autocomplete="off"
          aria-label={t(isSummary ? 'askAboutText' : 'describeChange')}
          placeholder={t(isSummary ? 'askAboutText' : isAsking ? 'describeText' : 'describeChange')}
          onKeyDown={submit}
        />
        <DictateButton {...props} />
      </span>
    </div>
  );
}
