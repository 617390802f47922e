import { partition } from 'es-toolkit';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { type Change, isCorrection } from '../../lib/text/review/change';
import { breakable } from './breakable';

interface DiffProps {
  draft: string;
  changes: Change[];
  onToggle(id: number): void;
}

const STEPS: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** A change of spacing alone would otherwise show as nothing. */
export const visible = (text: string): string =>
  text.trim() ? text : text.replaceAll('\n', '↵\n').replaceAll(' ', '·');

export function Diff({ draft, changes, onToggle }: DiffProps): VNode {
  // One tab stop for all changes; the arrow keys move between them.
  const [current, setCurrent] = useState(0);

  function onKeyDown(
    event: KeyboardEvent & { currentTarget: HTMLElement },
    index: number,
    id: number,
  ): void {
    const step = STEPS[event.key];
    if (event.key === ' ') onToggle(id);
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
      {changes.flatMap((change, index) => {
        const { id, start, end, text, isOn } = change;
        const Kind = isCorrection(change) ? 'span' : 'mark';
        const removed = draft.slice(start, end);
        return [
          breakable(draft.slice(changes[index - 1]?.end ?? 0, start)),
          <span
            key={id}
            class="change"
            role="switch"
            aria-checked={isOn}
            aria-description={isCorrection(change) ? undefined : t('rewording')}
            aria-label={describeChange(removed.trim(), text.trim())}
            tabIndex={index === Math.min(current, changes.length - 1) ? 0 : -1}
            onClick={() => onToggle(id)}
            onKeyDown={(event) => onKeyDown(event, index, id)}
          >
            <Kind>
              {removed && <del>{breakable(visible(removed))}</del>}
              {text && <ins>{breakable(visible(text))}</ins>}
            </Kind>
          </span>,
        ];
      })}
      {breakable(draft.slice(changes.at(-1)?.end))}
    </div>
  );
}

/** The result as Insert would write it. Its changes of wording still stand out. */
export function CleanText({ draft, changes }: Omit<DiffProps, 'onToggle'>): VNode {
  const made = changes.filter(({ isOn }) => isOn);
  return (
    <div class="text clean">
      {made.flatMap((change, index) => [
        breakable(draft.slice(made[index - 1]?.end ?? 0, change.start)),
        isCorrection(change) ? (
          breakable(change.text)
        ) : (
          <mark key={change.id}>{breakable(change.text)}</mark>
        ),
      ])}
      {breakable(draft.slice(made.at(-1)?.end))}
    </div>
  );
}

/** "4 corrections, 1 change of wording". */
export function countChanges(changes: Change[]): string {
  const [corrections, rewordings] = partition(changes, isCorrection).map(({ length }) => length);
  return [
    corrections && (corrections === 1 ? t('correctionsOne') : t('correctionsMany', corrections)),
    rewordings && (rewordings === 1 ? t('rewordingsOne') : t('rewordingsMany', rewordings)),
  ]
    .filter(Boolean)
    .join(', ');
}

function describeChange(removed: string, added: string): string {
  if (removed && added) return t('changeReplace', removed, added);
  if (removed) return t('changeRemove', removed);
  return added ? t('changeAdd', added) : t('changeSpacing');
}
