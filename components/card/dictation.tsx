import { Mic, Square } from 'lucide-preact';
import type { VNode } from 'preact';
import { isDictating } from '../../lib/content/card/dictation';
import { isBusy } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import type { PartProps } from './props';

export function DictateButton({ state, onIntent }: PartProps): VNode {
  const isOn = isDictating(state.dictation);
  return (
    <button
      type="button"
      class="icon"
      aria-label={t('dictate')}
      title={t('dictate')}
      aria-pressed={isOn}
      disabled={isBusy(state)}
      onClick={() => onIntent({ type: 'dictate' })}
    >
      {isOn ? <Square size={12} fill="currentColor" /> : <Mic size={16} />}
    </button>
  );
}

export function DictationStatus({ state: { dictation } }: PartProps): VNode | null {
  if (!dictation || dictation.kind === 'heard' || dictation.kind === 'failed') return null;
  return (
    <p class="note row dictation">
      <span role="status">{t(`dictation_${dictation.kind}`)}</span>
      {dictation.kind === 'listening' && (
        <>
          <meter aria-label={t('microphoneLevel')} value={dictation.level} />
          <span role="timer">{`${Math.floor(dictation.seconds / 60)}:${String(dictation.seconds % 60).padStart(2, '0')}`}</span>
          <span class="model">
            {dictation.destination === null ? t('thisDevice') : t('sentTo', dictation.destination)}
          </span>
        </>
      )}
    </p>
  );
}
