import { join } from 'node:path';
import { eld } from 'eld/extrasmall';
import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '../../lib/text/languages/codes';
import { packedLanguageTable } from '../../scripts/language-table.js';
import { ROOT } from '../../scripts/machine.js';

const TABLE = join(ROOT, 'node_modules/eld/src/ngrams/extrasmall.js').replaceAll('\\', '/');

test('the packed table gives the scores of every n-gram, and none for an unknown one', async () => {
  const { ngrams, ...rest } = (await import(TABLE)).ngramsData;
  const source = await packedLanguageTable().load(TABLE);
  const packed = new Function(source.replace('export const ngramsData =', 'return'))();

  const differing = Object.keys(ngrams).filter(
    (gram) => JSON.stringify(packed.ngrams[gram]) !== JSON.stringify(ngrams[gram]),
  );
  expect(differing).toEqual([]);
  expect([packed.ngrams[' thq'], packed.ngrams['\u0001\u0001']]).toEqual([{}, {}]);
  expect({ ...packed, ngrams: undefined }).toEqual(rest);
});

test('each language of the detector has a name', () => {
  expect(LANGUAGE_CODES).toEqual(Object.values(eld.info().Languages));
});
