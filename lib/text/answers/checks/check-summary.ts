import { contentOf, Vocabulary } from '../../vocabulary';
import { checkConflicts } from './conflicts';
import { compareFacts, digitRuns } from './fact-check';
import { type Fact, readFacts } from './facts';
import type { Flag } from './flags';
import { checkNames } from './names';
import { checkPlaceholders } from './placeholders';
import { changesScript } from './scripts';
import { speaksAsModel } from './stance';

/** A text this short may be its own best summary. */
const SHORTEST_TO_SUMMARIZE = 200;

/** "14 March, so pack by the 13th" gives "March 13", and the day of a date may stand alone. */
function inventedFacts(source: string, summary: string): Fact[] {
  const stated = (kind: string): string[] =>
    readFacts(source).flatMap((fact) => (fact.kind === kind ? fact.values : []));
  const dates = stated('date').map(digitRuns);
  const months = new Set(dates.map(([month]) => month));
  const days = new Set(dates.map(([, day]) => day));
  const numbers = new Set(stated('number'));
  return compareFacts(source, summary).invented.filter(({ kind, values: [value = ''] }) => {
    if (kind === 'number') return !days.has(value);
    const [month, day = ''] = digitRuns(value);
    return !(kind === 'date' && months.has(month) && numbers.has(day));
  });
}

/** A summary may leave anything out. It must add nothing, and be about its text. */
export function checkSummary(source: string, summary: string, language: string | null): Flag[] {
  if (speaksAsModel(source, summary)) return [{ kind: 'refusal' }];
  if (changesScript(source, summary)) return [{ kind: 'script' }];
  if (new Vocabulary(source).shareOf(contentOf(summary)) < 0.3) return [{ kind: 'unrelated' }];
  // German gives every noun a capital.
  const names = language === 'de' ? [] : checkNames(source.toLowerCase(), summary, '');
  const added = [...inventedFacts(source, summary), ...names.filter((flag) => 'text' in flag)];
  const isLong = source.length > SHORTEST_TO_SUMMARIZE && summary.length > source.length * 0.8;
  return [
    ...added.map(({ text }): Flag => ({ kind: 'unfounded', text })),
    ...checkConflicts(source, summary),
    ...checkPlaceholders(source, summary),
    ...(isLong ? [{ kind: 'notShorter' } as const] : []),
  ];
}
