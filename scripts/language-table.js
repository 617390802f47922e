import { pathToFileURL } from 'node:url';
import { groupBy, mapValues } from 'es-toolkit';

const TABLE_FILE = '/eld/src/ngrams/';
const PREFIX_LENGTH = 2;

/**
 * The language detector's table is a megabyte, which the background would parse each time it wakes.
 * A draft needs little of it, so it is packed in parts, and each is parsed when it is first looked at.
 * @returns {import('vite').Plugin}
 */
export function languageTableInParts() {
  return {
    name: 'language-table-in-parts',
    async load(id) {
      if (!id.includes(TABLE_FILE)) return null;
      const { ngrams, ...rest } = (await import(pathToFileURL(id).href)).ngramsData;
      const parts = mapValues(
        groupBy(Object.entries(ngrams), ([gram]) => gram.slice(0, PREFIX_LENGTH)),
        (entries) => JSON.stringify(Object.fromEntries(entries)),
      );
      return `
        const parts = ${JSON.stringify(parts)};
        const ngrams = new Proxy({}, {
          get(parsed, gram) {
            const prefix = gram.slice(0, ${PREFIX_LENGTH});
            parsed[prefix] ??= JSON.parse(parts[prefix] ?? '{}');
            return parsed[prefix][gram];
          },
        });
        export const ngramsData = { ...${JSON.stringify(rest)}, ngrams };`;
    },
  };
}
