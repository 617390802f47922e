import { contentOf, Vocabulary } from '../../vocabulary';
import { checkConflicts } from './conflicts';
import { compareFacts } from './fact-check';
import type { Flag } from './flags';
import { checkNames } from './names';
import { checkPlaceholders } from './placeholders';
import { changesScript } from './scripts';
import { speaksAsModel } from './stance';

/** A text this short may be its own best summary. */
const SHORTEST_TO_SUMMARIZE = 200;

/** A summary may leave anything out. It must add nothing, and be about its text. */
export function checkSummary(source: string, summary: string, language: string | null): Flag[] {
  if (speaksAsModel(source, summary)) return [{ kind: 'refusal' }];
  if (changesScript(source, summary)) return [{ kind: 'script' }];
  if (new Vocabulary(source).shareOf(contentOf(summary)) < 0.3) return [{ kind: 'unrelated' }];
  // German gives every noun a capital.
  const names = language === 'de' ? [] : checkNames(source.toLowerCase(), summary, '');
  const added = [
    ...compareFacts(source, summary).invented,
    ...names.filter((flag) => 'text' in flag),
  ];
  const isLong = source.length > SHORTEST_TO_SUMMARIZE && summary.length > source.length * 0.8;
  return [
    ...added.map(({ text }): Flag => ({ kind: 'unfounded', text })),
    ...checkConflicts(source, summary),
    ...checkPlaceholders(source, summary),
    ...(isLong ? [{ kind: 'notShorter' } as const] : []),
  ];
}
