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

/** True when a script appears from nowhere, or the source's main one all but vanishes. */
export function changesScript(source: string, result: string): boolean {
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
