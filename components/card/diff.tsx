import { partition } from 'es-toolkit';
import type { ComponentChildren, VNode } from 'preact';
import { t } from '../../lib/i18n';
import { textAt } from '../../lib/text/core/edits';
import { type Change, isCorrection } from '../../lib/text/review/change';
import { type Review, touches } from '../../lib/text/review/result';
import { breakable } from './breakable';
import { Folded } from './folded';

interface DiffProps {
  draft: string;
  changes: Change[];
  /** The place of the change that the keys and buttons move on from. It is the one tab stop. */
  current: number;
  isLong: boolean;
  onMove(index: number): void;
  onToggle(id: number): void;
}

/** A change of spacing alone would otherwise show as nothing. */
export const visible = (text: string): string =>
  text.trim() ? text : text.replaceAll('\n', '↵\n').replaceAll(' ', '·');

export function Diff({ draft, changes, current, isLong, onMove, onToggle }: DiffProps): VNode {
  function toggle(index: number, id: number): void {
    onMove(index);
    onToggle(id);
  }

  function unchangedBefore(index: number): ComponentChildren {
    const text = draft.slice(changes[index - 1]?.end ?? 0, changes[index]?.start);
    if (!isLong) return breakable(text);
    const key = `${changes[index]?.id} ${text.length}`;
    return <Folded key={key} text={text} isFirst={index === 0} isLast={!changes[index]} />;
  }

  return (
    <div class="text">
      {changes.flatMap((change, index) => {
        const { id, start, end, text, isOn } = change;
        const Kind = isCorrection(change) ? 'span' : 'mark';
        const removed = draft.slice(start, end);
        return [
          unchangedBefore(index),
          <span
            key={id}
            class="change"
            role="switch"
            aria-checked={isOn}
            aria-description={isCorrection(change) ? undefined : t('rewording')}
            aria-label={describeChange(removed.trim(), text.trim())}
            tabIndex={index === current ? 0 : -1}
            aria-current={isLong && index === current}
            onClick={() => toggle(index, id)}
            onKeyDown={(event) => {
              if (event.key !== ' ') return;
              event.preventDefault();
              toggle(index, id);
            }}
          >
            <Kind>
              {removed && <del>{breakable(visible(removed))}</del>}
              {text && text !== removed && <ins>{breakable(visible(text))}</ins>}
            </Kind>
          </span>,
        ];
      })}
      {unchangedBefore(changes.length)}
    </div>
  );
}

/** The result as Insert would write it. Its changes of wording still stand out, and so do facts that the model touched. */
export function CleanText({ base, changes, findings }: Review & Pick<DiffProps, 'changes'>): VNode {
  const shown = changes.filter((change) => change.isOn || !isCorrection(change));
  const isOfFact = (change: Change): boolean =>
    change.kind === 'fact' || findings.some(({ span }) => span && touches(change, span));
  return (
    <div class="text clean">
      {shown.flatMap((change, index) => {
        const text = breakable(change.isOn ? change.text : textAt(base, change));
        const isMarked = change.isOn ? !isCorrection(change) : isOfFact(change);
        return [
          breakable(base.slice(shown[index - 1]?.end ?? 0, change.start)),
          isMarked ? (
            <mark key={change.id} class={isOfFact(change) ? 'fact' : undefined}>
              {text}
            </mark>
          ) : (
            text
          ),
        ];
      })}
      {breakable(base.slice(shown.at(-1)?.end))}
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
