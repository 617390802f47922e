import { pathToFileURL } from 'node:url';
import { groupBy, mapValues } from 'es-toolkit';

// The language detector's table is a megabyte of objects, which the background would load and build
// each time it wakes. A draft needs a hundred of its entries, so it is packed as text and read in place.

/**
 * A line for each n-gram, filed under its first two characters. After a tab come its languages and their
 * scores, in turn, each as one character.
 * @param {Record<string, Record<string, number>>} ngrams
 * @returns {Record<string, string>}
 */
function pack(ngrams) {
  const lines = Object.entries(ngrams).map(([gram, scores]) => {
    const numbers = Object.entries(scores).flat();
    return `\n${gram}\t${String.fromCharCode(...numbers.map((each) => Number(each) + 32))}`;
  });
  return mapValues(
    groupBy(lines, (line) => line.slice(1, 3)),
    (part) => part.join(''),
  );
}

/**
 * This goes into the bundle as text, so it can use nothing outside itself.
 * @param {Record<string, string>} parts
 * @param {string} gram
 * @returns {Record<number, number>}
 */
function lookUp(parts, gram) {
  const line = parts[gram.slice(0, 2)]?.split(`\n${gram}\t`)[1]?.split('\n', 1)[0] ?? '';
  /** @type {Record<number, number>} */
  const scores = {};
  for (let at = 0; at < line.length; at += 2)
    scores[line.charCodeAt(at) - 32] = line.charCodeAt(at + 1) - 32;
  return scores;
}

/** @returns {import('vite').Plugin} */
export function packedLanguageTable() {
  return {
    name: 'packed-language-table',
    async load(id) {
      if (!id.includes('/eld/src/ngrams/')) return null;
      const { ngrams, ...rest } = (await import(pathToFileURL(id).href)).ngramsData;
      const table = `new Proxy(${JSON.stringify(pack(ngrams))}, { get: ${lookUp} })`;
      return `export const ngramsData = { ...${JSON.stringify(rest)}, ngrams: ${table} };`;
    },
  };
}
