import { isEqual, isPlainObject } from 'es-toolkit';

const idOf = (entry: unknown): unknown => (isPlainObject(entry) ? entry.id : entry);

/**
 * Makes in `stored` the change that turned `before` into `after`, and no other. So a change from
 * another tab stays, and so does a value that this release cannot read.
 */
export function mergeChange(before: unknown, after: unknown, stored: unknown): unknown {
  if (isEqual(before, after)) return stored === undefined ? after : stored;
  if (Array.isArray(before) && Array.isArray(after) && Array.isArray(stored))
    return mergeList(before, after, stored);
  if (!isPlainObject(before) || !isPlainObject(after) || !isPlainObject(stored)) return after;
  const changed = Object.keys(after).map((key) => [
    key,
    mergeChange(before[key], after[key], stored[key]),
  ]);
  return { ...stored, ...Object.fromEntries(changed) };
}

function mergeList(before: unknown[], after: unknown[], stored: unknown[]): unknown[] {
  const twinIn = (list: unknown[], entry: unknown): unknown =>
    list.find((each) => idOf(each) === idOf(entry));
  const isDeletedElsewhere = (entry: unknown): boolean =>
    twinIn(stored, entry) === undefined && isEqual(twinIn(before, entry), entry);
  const addedElsewhere = stored.filter(
    (entry) => twinIn(before, entry) === undefined && twinIn(after, entry) === undefined,
  );
  const kept = after
    .filter((entry) => !isDeletedElsewhere(entry))
    .map((entry) => mergeChange(twinIn(before, entry), entry, twinIn(stored, entry)));
  return [...kept, ...addedElsewhere];
}
