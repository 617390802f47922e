import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import type { Edit } from '../../lib/text/edits';
import { breakable } from './breakable';

interface DiffProps {
  draft: string;
  changes: Edit[];
  declined: number[];
  onToggle(change: number): void;
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** A change of spacing alone would otherwise show as nothing. */
export const visible = (text: string): string =>
  text.trim() ? text : text.replaceAll('\n', '↵\n').replaceAll(' ', '·');

export function Diff({ draft, changes, declined, onToggle }: DiffProps): VNode {
  // One tab stop for all changes; the arrow keys move between them.
  const [current, setCurrent] = useState(0);

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const step = STEPS[event.key];
    if (event.key === ' ') onToggle(index);
    else if (step)
      event.currentTarget.parentElement
        ?.querySelectorAll<HTMLElement>('.change')
        [index + step]?.focus();
    else return;
    setCurrent(index + (step && changes[index + step] ? step : 0));
    event.preventDefault();
  }

  return (
    <div class="text">
      {changes.flatMap(({ start, end, text }, index) => {
        const removed = draft.slice(start, end);
        return [
          breakable(draft.slice(changes[index - 1]?.end ?? 0, start)),
          <span
            key={index}
            class="change"
            role="switch"
            aria-checked={!declined.includes(index)}
            aria-label={describeChange(removed.trim(), text.trim())}
            tabIndex={index === Math.min(current, changes.length - 1) ? 0 : -1}
            onClick={() => onToggle(index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            {removed && <del>{breakable(visible(removed))}</del>}
            {text && <ins>{breakable(visible(text))}</ins>}
          </span>,
        ];
      })}
      {breakable(draft.slice(changes.at(-1)?.end))}
    </div>
  );
}

function describeChange(removed: string, added: string): string {
  if (removed && added) return t('changeReplace', removed, added);
  if (removed) return t('changeRemove', removed);
  return added ? t('changeAdd', added) : t('changeSpacing');
}
