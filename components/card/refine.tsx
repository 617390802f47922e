import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isDictating } from '../../lib/content/card/dictation';
import { t } from '../../lib/i18n';
import { actionName } from '../../lib/settings/names';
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
  if (
    subject.reading ||
    phase.kind === 'ownMessage' ||
    phase.kind === 'incomplete' ||
    model?.isProofreader
  )
    return null;
  const isAsking = phase.kind === 'asking';
  const isReady = phase.kind === 'review';
  const isReply = subject.conversation !== null;
  const quick = QUICK_ACTIONS.slice(0, isReply ? -1 : undefined).flatMap(
    (id) => preferences.actions.find((action) => action.id === id) ?? [],
  );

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
      {isReply && (
        <button
          type="button"
          class="outlined"
          disabled={phase.kind === 'inserting'}
          onClick={() => onIntent({ type: 'ideas' })}
        >
          {t('ideas')}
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
          aria-label={t('describeChange')}
          placeholder={t(isAsking ? 'describeText' : 'describeChange')}
          onKeyDown={submit}
        />
        <DictateButton {...props} />
      </span>
    </div>
  );
}
