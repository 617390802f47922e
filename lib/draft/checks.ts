import { type Fact, isEnglishWord, readFacts } from './facts';

export type Flag =
  | {
      kind: 'missing' | 'invented' | 'unfounded' | 'placeholder' | 'atomLost' | 'linkLost';
      text: string;
    }
  | { kind: 'changed'; text: string; to: string }
  | { kind: 'script' };

export interface Comparison {
  /** What the result may draw on. */
  source: string;
  result: string;
  /** A rewrite has to keep each fact of its source; a reply does not. */
  isRewrite: boolean;
  /** What the user asked for in their own words. Facts in it are not inventions. */
  instructions?: string;
  mayTranslate?: boolean;
  /** The model looked things up, so a fact that is not in `source` need not be invented. */
  hasOtherSources?: boolean;
}

const PLACEHOLDER =
  /[[<{]{1,2}(?:(?:your|my|insert|add|enter|recipient|sender|company|client|customer|hiring)\b[^\]>}\n]{0,40}|[^[\]<>{}\n]{0,25}\b(?:name|date|time|title|address|number|position|location|reason|topic))[\]>}]{1,2}(?!\()/gi;

const SCRIPTS = [
  'Latin',
  'Cyrillic',
  'Greek',
  'Arabic',
  'Hebrew',
  'Devanagari',
  'Bengali',
  'Tamil',
  'Thai',
  'Hangul',
]
  .map((name) => `\\p{Script=${name}}`)
  .concat('[\\p{Script=Han}\\p{Script=Hiragana}\\p{Script=Katakana}]');

/** What a person should look at before they send `result`. */
export function checkDraft(comparison: Comparison): Flag[] {
  const { source, result, isRewrite, mayTranslate } = comparison;
  const flags = comparison.hasOtherSources ? [] : compareFacts(comparison);
  for (const text of new Set(result.match(PLACEHOLDER))) {
    if (!source.includes(text) || !isRewrite) flags.push({ kind: 'placeholder', text });
  }
  if (!mayTranslate && changesScript(source, result)) flags.push({ kind: 'script' });
  return flags;
}

function compareFacts({
  source,
  result,
  isRewrite,
  instructions = '',
  mayTranslate,
}: Comparison): Flag[] {
  const before = readFacts(source);
  const after = readFacts(result);
  // A translation has other words for days and numbers, and a new text is free to use them.
  const figuresOnly = mayTranslate || !isRewrite;
  const counts = (fact: Fact): boolean => !fact.isWeak && !(figuresOnly && isEnglishWord(fact));
  const missing = isRewrite ? absentFrom(after, before.filter(counts)) : [];
  const invented = absentFrom([...before, ...readFacts(instructions)], after.filter(counts))
    // Backticks around words that were already there invent nothing.
    .filter(
      ({ kind, values: [code = ''] }) => kind !== 'code' || (isRewrite && !source.includes(code)),
    );

  const flags = missing.map(({ kind, text }): Flag => {
    const index = invented.findIndex((fact) => fact.kind === kind);
    const [replacement] = index < 0 ? [] : invented.splice(index, 1);
    return replacement
      ? { kind: 'changed', text, to: replacement.text }
      : { kind: 'missing', text };
  });
  return [
    ...flags,
    ...invented.map(({ text }): Flag => ({ kind: isRewrite ? 'invented' : 'unfounded', text })),
  ];
}

function absentFrom(known: Fact[], facts: Fact[]): Fact[] {
  const values = new Set(known.flatMap((fact) => fact.values));
  const absent = facts.filter((fact) => !fact.values.some((value) => values.has(value)));
  return [...new Map(absent.map((fact) => [fact.values[0], fact])).values()];
}

/** True when a script appears from nowhere, or the source's main one all but vanishes. */
function changesScript(source: string, result: string): boolean {
  const letters = (text: string): number[] =>
    SCRIPTS.map((script) => text.length - text.replace(new RegExp(`${script}+`, 'gu'), '').length);
  const before = letters(source);
  const after = letters(result);
  const most = Math.max(...before);
  if (most < 2) return false;
  const main = before.indexOf(most);
  const total = after.reduce((sum, count) => sum + count, 0);
  // A Latin name or product turns up in any language.
  const appears = after.some((count, index) => index > 0 && count >= 2 && before[index] === 0);
  const lostMinor = before.some(
    (count, index) => index > 0 && count >= most / 4 && after[index] === 0,
  );
  return total > 0 && (appears || lostMinor || (after[main] ?? 0) < total * 0.1);
}
