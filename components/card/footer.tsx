import { Check, ChevronLeft, ChevronRight, CornerDownLeft, Square, Volume2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isDictating } from '../../lib/content/card/dictation';
import { currentVersion, isBusy, textInView } from '../../lib/content/card/state';
import { languageLabel, t } from '../../lib/i18n';
import { FailureNotice } from '../notice';
import type { PartProps } from './props';
import { useReadAloud } from './use-read-aloud';

export function Footer(props: PartProps & { showsDiff: boolean; onToggleDiff(): void }): VNode {
  const { state, review, showsDiff, onToggleDiff, onIntent, onCopy } = props;
  const { phase, subject } = state;
  const [copy, setCopy] = useState<{ text: string; isCopied: boolean }>();
  const text = textInView(state);
  const hasRun = phase.kind !== 'asking' && phase.kind !== 'ownMessage';
  const isCopied = copy?.text === text && copy.isCopied;

  const isListening = isDictating(state.dictation);
  const canStop = phase.kind === 'running' || isListening;
  const language =
    currentVersion(state)?.result.language ?? new Intl.Locale(navigator.language).language;
  // The microphone would hear the voice.
  const spoken = phase.kind === 'review' && !isListening ? text : '';
  const [speech, toggleSpeech] = useReadAloud(spoken, language);

  const copyButton = (
    <button
      type="button"
      class={subject.box === 'writable' ? '' : 'primary'}
      disabled={!text}
      onClick={async () => setCopy({ text, isCopied: await onCopy(text) })}
    >
      {isCopied && <Check size={14} />}
      {t('copy')}
    </button>
  );

  return (
    <>
      {copy?.isCopied === false && <FailureNotice failure={{ kind: 'copyFailed' }} />}
      {speech === 'failed' && (
        <FailureNotice failure={{ kind: 'noVoice', subject: languageLabel(language) }} />
      )}
      <div class="footer row">
        <Pager {...props} />
        {(hasRun || canStop) && (
          <button
            type="button"
            disabled={phase.kind === 'inserting'}
            onClick={() => onIntent({ type: isListening ? 'dictate' : canStop ? 'stop' : 'retry' })}
          >
            {t(canStop ? 'stop' : 'retry')}
          </button>
        )}
        {hasRun && !subject.reading && (
          <button
            type="button"
            aria-pressed={state.isEditing}
            disabled={phase.kind !== 'review'}
            onClick={() => onIntent({ type: 'edit-toggled' })}
          >
            {t('editResult')}
          </button>
        )}
        {hasRun && subject.box === 'writable' && copyButton}
        {hasRun && (
          <button
            type="button"
            class="icon"
            aria-label={t('readAloud')}
            title={t('readAloud')}
            aria-pressed={speech === 'speaking'}
            disabled={!spoken}
            onClick={toggleSpeech}
          >
            {speech === 'speaking' ? (
              <Square size={12} fill="currentColor" />
            ) : (
              <Volume2 size={16} />
            )}
          </button>
        )}
        {!!review?.changes?.length && (
          <button type="button" class="muted" onClick={onToggleDiff}>
            {t(showsDiff ? 'hideChanges' : 'showChanges')}
          </button>
        )}
        <span class="offscreen" role="status">
          {isCopied && t('copied')}
        </span>
        <span class="ending">
          <button type="button" onClick={() => onIntent({ type: 'discard' })}>
            {t('discard')}
          </button>
          {phase.kind === 'ownMessage' && (
            <button type="button" class="primary" onClick={() => onIntent({ type: 'run' })}>
              {t('replyAnyway')}
            </button>
          )}
          {hasRun && subject.box !== 'writable' && copyButton}
          {hasRun && subject.box === 'writable' && (
            <button
              type="button"
              class="primary"
              disabled={phase.kind !== 'review' || !text.trim()}
              onClick={() => onIntent({ type: 'insert' })}
            >
              {t('insert')}
              <CornerDownLeft size={14} />
            </button>
          )}
        </span>
      </div>
    </>
  );
}

function Pager({ state, review, onIntent }: PartProps): VNode | null {
  // A request that is running, or has failed, counts as the page after the last version.
  const total = state.versions.length + (review ? 0 : 1);
  const index = review ? state.index : total - 1;
  if (total < 2) return null;
  return (
    <span class="pager">
      <button
        type="button"
        class="icon"
        aria-label={t('previousVersion')}
        disabled={isBusy(state) || index === 0}
        onClick={() => onIntent({ type: 'version-shown', index: index - 1 })}
      >
        <ChevronLeft size={16} />
      </button>
      {index + 1}/{total}
      <button
        type="button"
        class="icon"
        aria-label={t('nextVersion')}
        disabled={isBusy(state) || index === total - 1}
        onClick={() => onIntent({ type: 'version-shown', index: index + 1 })}
      >
        <ChevronRight size={16} />
      </button>
    </span>
  );
}
