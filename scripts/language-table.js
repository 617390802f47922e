import { pathToFileURL } from 'node:url';

/**
 * The language detector's table is an object literal of a megabyte, which the background reads each
 * time it wakes. As JSON it is read in a third of the time.
 * @returns {import('vite').Plugin}
 */
export function languageTableAsJson() {
  return {
    name: 'language-table-as-json',
    async load(id) {
      if (!id.includes('/eld/src/ngrams/')) return null;
      const { ngramsData } = await import(pathToFileURL(id).href);
      return `export const ngramsData = JSON.parse(${JSON.stringify(JSON.stringify(ngramsData))});`;
    },
  };
}
