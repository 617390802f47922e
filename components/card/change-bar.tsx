import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { Corrections } from './corrections';
import type { PartProps } from './props';
import type { ChangeCursor } from './use-change-cursor';

/** Steps through a long review. The proofreader's options show for the current change alone. */
export function ChangeBar(props: PartProps & { cursor: ChangeCursor }): VNode {
  const { current, onMove } = props.cursor;
  const count = props.review?.changes?.length ?? 0;
  return (
    <div class="change-bar">
      <span class="pager">
        <button
          type="button"
          class="icon"
          aria-label={t('previousChange')}
          title={`${t('previousChange')} (↑)`}
          disabled={current === 0}
          onClick={() => onMove(current - 1)}
        >
          <ChevronUp size={16} />
        </button>
        <button
          type="button"
          class="icon"
          aria-label={t('nextChange')}
          title={`${t('nextChange')} (↓)`}
          disabled={current === count - 1}
          onClick={() => onMove(current + 1)}
        >
          <ChevronDown size={16} />
        </button>
        <span role="status">{t('placeOf', current + 1, count)}</span>
      </span>
      <Corrections {...props} only={current} />
    </div>
  );
}
