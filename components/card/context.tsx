import { Check } from 'lucide-preact';
import type { VNode } from 'preact';
import { contextOf } from '../../lib/content/card/jobs';
import { type CardState, currentVersion } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import type { ThreadMessage } from '../../lib/text/request/job';
import type { PartProps } from './props';

/** The earlier messages that may go with a reply, each with its place. */
function messagesOf(state: CardState): [number, ThreadMessage][] {
  const earlier = state.subject.conversation?.earlier ?? [];
  const wasLookedUp = currentVersion(state)?.consulted.includes('thread');
  return [...earlier.entries()].slice(wasLookedUp ? 0 : earlier.length - contextOf(earlier).length);
}

const isSent = ({ sendsContext, leftOut }: CardState, index: number): boolean =>
  sendsContext && !leftOut.includes(index);

export function ContextFacts({
  state,
  onIntent,
  isShown,
  onShow,
}: PartProps & { isShown: boolean; onShow(): void }): VNode | null {
  const messages = messagesOf(state);
  if (messages.length === 0) return null;
  const sent = messages.filter(([index]) => isSent(state, index)).length;
  const count = sent === 1 ? t('contextOne') : t('contextMany', sent);
  return (
    <span>
      {sent > 0 ? count : t('contextNone')}
      <button type="button" class="link" aria-expanded={isShown} onClick={onShow}>
        {t(isShown ? 'contextHide' : 'contextShow')}
      </button>
      <button type="button" class="link" onClick={() => onIntent({ type: 'context-toggled' })}>
        {t(state.sendsContext ? 'contextLeaveOut' : 'contextInclude')}
      </button>
    </span>
  );
}

/** Those messages, exactly as they are sent. */
export function ContextList({ state, onIntent }: PartProps): VNode {
  return (
    <ol class="thread" aria-label={t('contextList')}>
      {messagesOf(state).map(([index, { author, text }]) => (
        <li key={index}>
          {/* biome-ignore lint/a11y/useSemanticElements: a real checkbox would act on the page's own click, which the card never gets. */}
          <button
            type="button"
            role="checkbox"
            aria-checked={isSent(state, index)}
            onClick={() => onIntent({ type: 'message-toggled', index })}
          >
            <span class="tick">{isSent(state, index) && <Check size={11} strokeWidth={3} />}</span>
            <span dir="auto">
              {author && <b>{author}: </b>}
              {text}
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}
