import { Check, ChevronDown, ChevronUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import type { PartProps } from './props';

const LONGEST_QUOTE = 160;

/** Whom the reply answers, and the ways to put a wrong reading right. */
export function Answered({ state: { subject, phase }, onIntent }: PartProps): VNode | null {
  if (!subject.conversation) return null;
  const { message, isOwn, hasEarlier, hasLater, mayClaim } = subject.conversation;
  const isWriting = phase.kind === 'inserting';
  const mover = (by: -1 | 1, label: string, isThere: boolean, icon: VNode): VNode => (
    <button
      type="button"
      class="icon"
      aria-label={label}
      title={`${label} (Alt+${by < 0 ? '↑' : '↓'})`}
      disabled={!isThere || isWriting}
      onClick={() => onIntent({ type: 'move', by })}
    >
      {icon}
    </button>
  );
  return (
    <div class="answered">
      <p>
        <b>{message.author ? t('answering', message.author) : t('answeringNameless')}</b>{' '}
        <q dir="auto">{message.text.slice(0, LONGEST_QUOTE)}</q>
      </p>
      {mayClaim && (
        <button
          type="button"
          class="link"
          aria-pressed={isOwn}
          disabled={isWriting}
          onClick={() => onIntent({ type: 'claim', isOwn: !isOwn })}
        >
          {isOwn && <Check size={12} />}
          {t('thisIsMe')}
        </button>
      )}
      {(hasEarlier || hasLater) && (
        <span class="pager">
          {mover(-1, t('earlierMessage'), hasEarlier, <ChevronUp size={16} />)}
          {mover(1, t('laterMessage'), hasLater, <ChevronDown size={16} />)}
        </span>
      )}
    </div>
  );
}
