import { Check } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { contextOf } from '../../lib/content/card/jobs';
import { currentVersion } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import type { PartProps } from './props';

/** The earlier messages that go with a reply, exactly as they are sent. */
export function Context({ state, onIntent }: PartProps): VNode | null {
  const [isShown, setShown] = useState(false);
  const earlier = state.subject.conversation?.earlier ?? [];
  const wasLookedUp = currentVersion(state)?.consulted.includes('thread');
  const first = wasLookedUp ? 0 : earlier.length - contextOf(earlier).length;
  const messages = [...earlier.entries()].slice(first);
  if (messages.length === 0) return null;
  const isSent = (index: number): boolean => state.sendsContext && !state.leftOut.includes(index);
  const sent = messages.filter(([index]) => isSent(index)).length;
  const count = sent === 1 ? t('contextOne') : t('contextMany', sent);
  return (
    <>
      <p class="note row">
        {sent > 0 ? count : t('contextNone')}
        <button
          type="button"
          class="link"
          aria-expanded={isShown}
          onClick={() => setShown(!isShown)}
        >
          {t(isShown ? 'contextHide' : 'contextShow')}
        </button>
        <button type="button" class="link" onClick={() => onIntent({ type: 'context-toggled' })}>
          {t(state.sendsContext ? 'contextLeaveOut' : 'contextInclude')}
        </button>
      </p>
      {isShown && (
        <ol class="thread" aria-label={t('contextList')}>
          {messages.map(([index, { author, text }]) => (
            <li key={index}>
              {/* biome-ignore lint/a11y/useSemanticElements: a real checkbox would act on the page's own click, which the card never gets. */}
              <button
                type="button"
                role="checkbox"
                aria-checked={isSent(index)}
                onClick={() => onIntent({ type: 'message-toggled', index })}
              >
                <span class="tick">{isSent(index) && <Check size={11} strokeWidth={3} />}</span>
                <span dir="auto">
                  {author && <b>{author}: </b>}
                  {text}
                </span>
              </button>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
