import { readLetter } from '../mail/letter';

export const PLACEHOLDER = /(?<![\w\]])\[\p{L}[\p{L} '’/-]{2,40}\](?![([])/gu;

const AFTER_CLOSING = new RegExp(
  `(?<=(?:^|\\n|[.!?] )[^\\n.,]{2,30}[,!]?\\n+|\\n[^\\n.,]{2,30}, )${PLACEHOLDER.source}(?=\\s*$|\\n)`,
  'u',
);

/** A placeholder is known by its place, in any language: the reader's in the greeting, and the writer's under the closing words. */
export function withKnownNames(text: string, reader: string, writer: string): string {
  const signed = writer ? text.replace(AFTER_CLOSING, () => writer) : text;
  const [greeting = ''] = /^[^\n,!]*/.exec(signed) ?? [];
  const greeted = greeting.replace(PLACEHOLDER, () => reader);
  const isGreeting = !!readLetter(`${greeted},\n…`)?.greeting;
  return reader && isGreeting ? greeted + signed.slice(greeting.length) : signed;
}
