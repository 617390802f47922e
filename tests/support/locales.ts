import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OPEN } from './paths';

/**
 * A browser speaks only the languages that are installed with it. So the build is copied with
 * `locale` as its default and without English, and returned with that locale's words.
 */
export function buildIn(locale) {
  const extension = `${OPEN}-${locale}`;
  const read = (file) => JSON.parse(readFileSync(join(extension, file), 'utf8'));
  rmSync(extension, { recursive: true, force: true });
  cpSync(OPEN, extension, { recursive: true });
  rmSync(join(extension, '_locales/en'), { recursive: true });
  writeFileSync(
    join(extension, 'manifest.json'),
    JSON.stringify({ ...read('manifest.json'), default_locale: locale }),
  );
  const messages = Object.entries(read(`_locales/${locale}/messages.json`));
  return {
    extension,
    words: Object.fromEntries(messages.map(([key, { message }]) => [key, message])),
  };
}
