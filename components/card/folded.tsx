import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { breakable } from './breakable';

/** How many characters stay in view on each side of a change. */
const CONTEXT = 48;
const SHORTEST_FOLD = 60;

/** An unchanged stretch of a long review. Only its ends that touch a change show, until it is opened. */
export function Folded({
  text,
  isFirst,
  isLast,
}: {
  text: string;
  isFirst: boolean;
  isLast: boolean;
}): VNode {
  const [isOpen, setOpen] = useState(false);
  const head = isFirst
    ? ''
    : text.slice(0, CONTEXT).replace(/\n[\s\S]*|\s+\S{0,20}$|[\ud800-\udbff]$/, '');
  const tail = isLast
    ? ''
    : text.slice(-CONTEXT).replace(/^[\s\S]*\n|^\S{0,20}\s+|^[\udc00-\udfff]/, '');
  if (isOpen || text.length < head.length + tail.length + SHORTEST_FOLD)
    return <>{breakable(text)}</>;
  return (
    <>
      {head.trimEnd()}
      <button
        type="button"
        class="fold"
        tabIndex={-1}
        aria-label={t('unfold')}
        title={t('unfold')}
        onClick={() => setOpen(true)}
      >
        ⋯
      </button>
      {tail.trimStart()}
    </>
  );
}
