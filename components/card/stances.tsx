import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { STANCES } from '../../lib/text/request/job';
import type { PartProps } from './props';

/** What a reply is to say, which only the user can decide. Each choice stops the draft that is under way. */
export function Stances({ state, onIntent }: PartProps): VNode | null {
  const { phase, subject, meant, model, keepsTyped } = state;
  if (!subject.conversation || phase.kind === 'ownMessage' || model?.isProofreader) return null;
  const isWriting = phase.kind === 'inserting';
  const hasJottings = subject.draft.text !== '' && !keepsTyped;

  function submit(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    const jottings = event.currentTarget.value.trim();
    // With nothing new typed, Enter means Insert here too.
    if (event.key !== 'Enter' || !jottings || jottings === meant?.jottings) return;
    event.preventDefault();
    onIntent({ type: 'meant', jottings });
  }

  return (
    <div class="refine stances row">
      {!hasJottings &&
        STANCES.map((stance) => (
          <button
            type="button"
            key={stance}
            class="outlined"
            aria-pressed={meant?.stance === stance}
            disabled={isWriting}
            onClick={() => onIntent({ type: 'meant', stance })}
          >
            {t(`stance_${stance}`)}
          </button>
        ))}
      <button
        type="button"
        class="outlined"
        disabled={isWriting}
        onClick={() => onIntent({ type: 'ideas' })}
      >
        {t('ideas')}
      </button>
      <span class="instruction">
        <input
          dir="auto"
          autocomplete="off"
          aria-label={t('whatToSay')}
          placeholder={t('whatToSay')}
          onKeyDown={submit}
        />
      </span>
    </div>
  );
}
