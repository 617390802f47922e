/** Lower case with plain apostrophes, at the same length so that offsets carry over. */
export const fold = (text: string): string =>
  text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()).replaceAll('’', "'");

export const opensWith = (text: string, phrases: string[]): boolean =>
  phrases.some((phrase) => text.startsWith(phrase) && !/\w/.test(text.charAt(phrase.length)));

export const mayGrowInto = (text: string, phrases: string[]): boolean =>
  phrases.some((phrase) => phrase.startsWith(text));

export const lineCount = (text: string): number =>
  text.split('\n').filter((line) => line.trim()).length;

/** Without the marks of a heading, emphasis or an aside. */
export const bare = (line: string): string => line.replace(/^[\s#>([（_]+|\*/g, '').trim();
