import { eld } from 'eld/extrasmall';
import { expect, test } from 'vitest';
import { LANGUAGE_CODES } from '../../lib/text/languages/codes';

test('each language of the detector has a name', () => {
  expect(LANGUAGE_CODES).toEqual(Object.values(eld.info().Languages));
});
