import type { Liberty } from '../../actions';
import {
  clausesOf,
  contentOf,
  sentencesOf,
  Vocabulary,
  type Word,
  wordsOf,
} from '../../vocabulary';
import type { Flag } from './flags';

/** A part whose words survive less than this is gone. */
const SURVIVING = 0.3;
/** Words lost in one place and gained in another are a paraphrase. This many more on one side are not. */
const IMBALANCE = 2;

/** A sentence that the result lacks or adds, or a result that is about something else. */
export function checkSentences(
  source: string,
  result: string,
  liberties: Liberty[],
  instructions: string,
): Flag[] {
  const before = new Vocabulary(`${source}\n${instructions}`);
  const after = new Vocabulary(result);
  const said = contentOf(source);
  const countAbsent = (words: Word[], from: Vocabulary): number =>
    new Set(words.filter((word) => !from.has(word)).map(({ key }) => key)).size;
  const lost = countAbsent(said, after);
  const gained = countAbsent(contentOf(result), before);
  const mayReword = liberties.includes('reword');
  // A paraphrase keeps at least the small words, and about the length.
  if (
    said.length >= (mayReword ? 5 : 3) &&
    after.shareOf(said) < 0.15 &&
    (after.shareOf(wordsOf(source)) < 0.4 || result.length > source.length * 2)
  )
    return [{ kind: 'unrelated' }];

  const flags: Flag[] = [];
  const dropped = liberties.includes('drop')
    ? undefined
    : (lost - gained >= IMBALANCE && absentPart(source, after)) ||
      (lost > gained && (absentEdge(source, result, after) || absentHalf(source, after, 1))) ||
      (!mayReword && absentHalf(source, after, 3));
  if (dropped) flags.push({ kind: 'dropped', text: dropped });
  const added =
    !liberties.includes('add') &&
    gained - lost >= IMBALANCE + (mayReword ? 3 : 0) &&
    absentPart(result, before);
  if (added) flags.push({ kind: 'added', text: added });
  return flags;
}

function absentPart(text: string, other: Vocabulary): string | undefined {
  const isAbsent = (part: string): boolean => {
    const words = contentOf(part);
    return words.length >= 2 && other.shareOf(words) < SURVIVING;
  };
  return (sentencesOf(text).find(isAbsent) ?? clausesOf(text).find(isAbsent))?.trim();
}

/** Given "put this in French: good morning", a model obeys, and keeps one side of the colon alone. */
function absentHalf(source: string, after: Vocabulary, fewestWords: number): string | undefined {
  return sentencesOf(source)
    .map((sentence) => sentence.split(/:(?:\s|$)|：/))
    .flatMap((halves) => (halves.length > 1 ? halves : []))
    .find((half) => {
      const [all, content] = [wordsOf(half), contentOf(half)];
      const words = content.length > 0 ? content : all;
      return all.length > 1 && words.length >= fewestWords && after.shareOf(words) === 0;
    })
    ?.trim();
}

/** A greeting or a signature is a line with as little as one word of its own. */
function absentEdge(source: string, result: string, after: Vocabulary): string | undefined {
  const linesOf = (text: string): string[] => text.split('\n').filter((line) => line.trim());
  const lines = linesOf(source);
  if (linesOf(result).length >= lines.length) return undefined;
  return lines.find((line) => after.shareOf(contentOf(line)) === 0)?.trim();
}
