import * as z from 'zod/mini';
import { SETTINGS_VERSION } from './schema';

export type Fields = Record<string, unknown>;

/** The step at place N turns format N + 1 into the next. Never change one that has been released. */
const MIGRATIONS: ((older: Fields) => Fields)[] = [
  (first) => ({ keepRecentDrafts: true, ...first }),
  (second) => ({
    dialect: null,
    dictionary: [],
    replyConnectionId: '',
    readingConnectionId: '',
    speechConnectionId: '',
    speechModel: '',
    recognisesOnDevice: false,
    showButton: true,
    sitesWithoutButton: [],
    showSummarize: true,
    showTranslate: true,
    ...second,
  }),
  (third) => ({
    showMarks: true,
    sitesWithoutMarks: [],
    checkWithModel: false,
    usesWhisper: false,
    whisperModel: null,
    spokenLanguage: '',
    checkWithLanguageTool: false,
    ...third,
    ...withAction(third.actions, 'polite'),
  }),
];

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
export function migrate(stored: unknown, steps = MIGRATIONS): Fields {
  const format = formatOf(stored);
  const migrated = steps.slice(format - 1).reduce((older, step) => step(older), fieldsOf(stored));
  return { ...migrated, version: Math.max(format, steps.length + 1) };
}

export const isNewer = (stored: unknown): boolean => formatOf(stored) > SETTINGS_VERSION;
