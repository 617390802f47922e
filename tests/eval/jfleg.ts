import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// JFLEG (Napoles, Sakaguchi and Tetreault, 2017) is not in this repository: its licence forbids commercial use.

/** Each sentence with its four corrections, as Penn Treebank tokens. */
export function readJfleg(folder, split = 'dev') {
  const lines = (ending) =>
    readFileSync(join(folder, `${split}.${ending}`), 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => line.trim());
  const references = [0, 1, 2, 3].map((index) => lines(`ref${index}`));
  return lines('src').map((source, index) => ({
    source,
    references: references.map((each) => each[index]),
  }));
}

export const joinTokens = (tokens) =>
  tokens
    .replace(/ (n't|'(?:s|m|d|re|ve|ll)|[.,;:!?%)])(?= |$)/gi, '$1')
    .replace(/([($]) /g, '$1')
    .replace(/`` ?| ?''/g, '"');

export const splitTokens = (text) =>
  text
    .replaceAll('’', "'")
    .replace(/([;:!?%()$"]|,(?!\d)|\.+(?= |$|["')]))/g, ' $1 ')
    .replace(/(n't|'(?:s|m|d|re|ve|ll))\b/gi, ' $1')
    .replace(/\s+/g, ' ')
    .trim();

function countGrams(words, size) {
  const counts = new Map();
  for (let start = 0; start + size <= words.length; start++) {
    const gram = words.slice(start, start + size).join(' ');
    counts.set(gram, (counts.get(gram) ?? 0) + 1);
  }
  return counts;
}

/** Lengths of result and reference, then for each size the credited and the possible n-grams. */
function statistics(...sentences) {
  const [source, result, reference] = sentences.map((sentence) => sentence.split(' '));
  const bySize = [1, 2, 3, 4].flatMap((size) => {
    const [before, wanted] = [countGrams(source, size), countGrams(reference, size)];
    let credit = 0;
    for (const [gram, count] of countGrams(result, size))
      credit += wanted.has(gram)
        ? Math.min(count, wanted.get(gram))
        : -Math.min(count, before.get(gram) ?? 0);
    return [Math.max(credit, 0), Math.max(result.length + 1 - size, 0)];
  });
  return [result.length, reference.length, ...bySize];
}

/** Corpus GLEU from 0 to 100, averaged over seeded draws of one reference for each sentence. */
export function gleu(rows, results, draws = 500) {
  const choices = rows.map(({ source, references }, index) =>
    references.map((each) => statistics(source, results[index], each)),
  );
  let seed = 1;
  const pick = (options) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return options[Math.floor((seed / 2_147_483_647) * options.length)];
  };
  let sum = 0;
  for (let draw = 0; draw < draws; draw++) {
    const [length, wanted, ...grams] = choices
      .map(pick)
      .reduce((all, each) => all.map((value, index) => value + each[index]));
    const precision =
      [0, 2, 4, 6].reduce((log, at) => log + Math.log(grams[at] / grams[at + 1]), 0) / 4;
    sum += Math.exp(Math.min(0, 1 - wanted / length) + precision);
  }
  return (100 * sum) / draws;
}
