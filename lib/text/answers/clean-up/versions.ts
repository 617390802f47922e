import { contentOf, Vocabulary } from '../../vocabulary';
import { lineCount } from './phrases';

const NAMED =
  '(?:option|version|alternative|variant[e]?|opción|opção|versión|versão|вариант|案|选项|版本|الخيار) ?[\\dA-C]|(?:more )?(?:formal|casual|informal|friendly|concise|short(?:er)?|professional)(?: version)?';
const LABEL = new RegExp(
  `^[#* ]{0,5}(?:(${NAMED})(?: ?\\([^)\\n]{0,30}\\))?\\*{0,2} ?(?:[:：.)–-]|$)|\\d[.)] |- )[* ]{0,3}`,
  'gimu',
);

/** The first of several labelled versions. */
export function firstVersion(text: string, source: string): string {
  const [first, second] = text.matchAll(LABEL);
  if (first?.index !== 0 || source.search(LABEL) === 0) return text;
  const version = text.slice(first[0].length, second?.index).trim();
  if (first[1]) return source.toLowerCase().includes(first[1].toLowerCase()) ? text : version;
  // The items of a real list share the draft between them. A version has all of it.
  const words = contentOf(source);
  const isWhole = words.length >= 2 && new Vocabulary(version).shareOf(words) >= 0.7;
  return second && isWhole && lineCount(source) === lineCount(version) ? version : text;
}

/** Without a copy of the draft that is labelled as the original. */
export function withoutOriginal(text: string, source: string): string {
  const [label] = /^\*{0,2}(?:original|before)(?: \w+)?:\*{0,2}\s*"?/i.exec(text) ?? [];
  if (!label || !source || !text.startsWith(source, label.length)) return text;
  return text.slice(label.length + source.length).replace(/^"?\s*(?:after: )?/i, '') || text;
}
