import { hasRun, keysOf } from './vocabulary';

// A request for a new text that opens by naming its reader, as "ask the hotel for a late checkout" does.

const ENGLISH =
  /^(ask|tell|remind|invite|thank|wish|congratulate|email|text|let|(?:write|apologi[sz]e|say sorry) to) ((?:(?:the|my|our) )?(?!(?:me|us|you|if|whether|for|about|how|wh\w+|that|an?)\b)[\p{L}@.'’-]+) /iu;
const FOREIGN =
  /^(?:sag|frag|schreib|dile|d[ií] a|pregunta|dis à|demande à|diga|скажи|спроси) (?!(?:me|mir|mich|uns|mal|мне)(?!\p{L}))/iu;

/** The result asks somebody to carry the request out, or speaks of its reader to a third person. */
export function passesOn(request: string, result: string): boolean {
  if (FOREIGN.test(request)) return FOREIGN.test(result);
  const [, verb = '', reader = ''] = ENGLISH.exec(request) ?? [];
  const written = keysOf(result);
  // As "wishing Nils" and "sorry to Leo" do too.
  const forms = [
    verb,
    `${verb.replace(/e$/, '')}ing`,
    verb.replace(/^say /, ''),
    verb.replace('ise ', 'ize '),
  ];
  return !!reader && forms.some((form) => hasRun(written, keysOf(`${form} ${reader}`).join(' ')));
}

/** The request with "you" for its reader, so that a model which copies it still speaks to them. */
export function toReader(request: string): string {
  const [opening, verb, reader = ''] = ENGLISH.exec(request) ?? [];
  if (!opening) return request;
  const said = request.slice(opening.length);
  // Once another person or thing has been named, "he" and "they" may mean them.
  const other = said.search(/\b(?!I\b)\p{Lu}|\b(?:my|our|the) |$/u);
  const rest =
    said
      .slice(0, other)
      .replace(/\b(?:he|she|they|him|them)\b/gi, 'you')
      .replace(/\b(?:his|their|her(?= \p{L}))\b/giu, 'your') + said.slice(other);
  const address = /^[\p{Lu}@]/u.test(reader) ? `${reader}, ` : '';
  return address + `${verb} you ${rest}`.replace(/^ask you for /i, 'could I have ');
}
