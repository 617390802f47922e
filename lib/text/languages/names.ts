import { LANGUAGES } from '.';
import { LANGUAGE_CODES, languageName } from './codes';

/** Its name in English, in itself, and in each language that has a record. */
const namesOf = (code: string): string[] =>
  [code, ...LANGUAGES.map((each) => each.code)].map((locale) =>
    (new Intl.DisplayNames(locale, { type: 'language' }).of(code) ?? code).toLowerCase(),
  );

/** Whether an instruction names this language. The name may have another ending, as in "по-немецки". */
export const namesLanguage = (instruction: string, code: string): boolean =>
  namesOf(code).some((name) =>
    instruction.toLowerCase().includes(name.slice(0, Math.max(name.length - 2, 4))),
  );

/** The language that the user typed as the one to translate into: "Brazilian Portuguese", "Deutsch". */
export function languageNamed(typed: string): string | null {
  const words: string[] = typed.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? [];
  const ownName = (code: string): string =>
    new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
  const namedBy = (nameOf: (code: string) => string): string | undefined =>
    LANGUAGE_CODES.find((code) => words.includes(nameOf(code).toLowerCase()));
  // Looking up every language's own name is slow, and seldom needed.
  return namedBy(languageName) ?? namedBy(ownName) ?? null;
}
