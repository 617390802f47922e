import { range } from 'es-toolkit';
import * as z from 'zod/mini';
import { SETTINGS_VERSION } from './schema';

export type Fields = Record<string, unknown>;

/** What turns a format into the next. One that only gained fields has no step, since the schema has their defaults. */
const MIGRATIONS: Record<number, (older: Fields) => Fields> = {
  3: (third) => ({ ...third, ...withAction(third.actions, 'polite') }),
};

/** A new built-in action joins a saved list at its end. An empty list stands for all the built-in ones. */
function withAction(actions: unknown, id: string): Fields {
  const isWanted =
    Array.isArray(actions) &&
    actions.length > 0 &&
    !actions.some((each) => fieldsOf(each).id === id);
  return isWanted ? { actions: [...actions, { id }] } : {};
}

export const fieldsOf = (value: unknown): Fields =>
  z.record(z.string(), z.unknown()).safeParse(value).data ?? {};

/** Settings with no readable version are taken for the first format. */
export function formatOf(stored: unknown): number {
  return z.int().check(z.gte(1)).safeParse(fieldsOf(stored).version).data ?? 1;
}

/** Settings of any older format in today's, not yet checked. A newer format comes back as it is. */
export function migrate(stored: unknown): Fields {
  const format = formatOf(stored);
  const migrated = range(format, SETTINGS_VERSION).reduce(
    (older, each) => MIGRATIONS[each]?.(older) ?? older,
    fieldsOf(stored),
  );
  return { ...migrated, version: Math.max(format, SETTINGS_VERSION) };
}

export const isNewer = (stored: unknown): boolean => formatOf(stored) > SETTINGS_VERSION;
