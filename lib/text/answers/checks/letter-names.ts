import { readLetter } from '../../letter';
import { hasSameWords, isContent, keysOf, wordsOf } from '../../vocabulary';

/** The reply to a mail greets the one whom the mail greeted, or is signed by its sender. */
export function keepsNames(message: string, result: string): boolean {
  const letter = readLetter(message);
  if (!letter) return false;
  const { greeting, signature } = letter;
  // A name stands under the closing words, or alone.
  const sender = signature[1] ?? (signature[0]?.endsWith(',') ? undefined : signature[0]);
  const addressee = wordsOf(greeting).slice(1).at(-1);
  const [opening = ''] = result.split(/[\n,!:]/);
  const greetsUser =
    addressee &&
    /^\p{Lu}/u.test(addressee.text) &&
    isContent(addressee) &&
    !/^(?:team|morgen|tag|abend|morning|afternoon|evening)$/.test(addressee.key) &&
    !keysOf(sender ?? '').includes(addressee.key) &&
    keysOf(opening).at(-1) === addressee.key;
  const signsAsSender =
    signature.length > 1 &&
    !!sender &&
    result
      .split(SIGNS)
      .slice(1)
      .some((line) => hasSameWords(line, sender));
  return !!greetsUser || signsAsSender;
}

/** "Thanks, Ann" at the end speaks to Ann, but "Regards, Ann" does not. */
const SIGNS = /\n|\b(?:regards|sincerely|wishes|love|yours), /i;
