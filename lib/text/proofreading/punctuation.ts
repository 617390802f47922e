import { type Correction, correctionOf } from './correction';
import { isCapitalised, type Sentence } from './prose';

/** Style guides put a comma after these. "However much" and "in addition to" are something else. */
const OPENING =
  /^(?:however(?! (?:much|many|long|hard|far|good|small|large|you)\b)|moreover|furthermore|nevertheless|nonetheless|consequently|(?:un)?fortunately|therefore|meanwhile|additionally|firstly|secondly|thirdly|lastly|for (?:example|instance)|in (?:addition|conclusion|contrast|summary|fact|other words|my (?:opinion|view))|as a (?:result|matter of fact)|on the (?:other hand|contrary)|first of all|to sum up|all in all)(?= (?!to\b|of\b|with\b)\p{L})/iu;
/** These open a sentence in that way only where its subject follows. */
const OPENING_BEFORE_SUBJECT =
  /^(?:(?:hence|besides|yes|second|third)(?= (?:I|we|you|he|she|it|they|there)\b)|(?:also|actually|finally|thus|similarly|likewise|personally|in (?:this|that) case|for (?:this|that|these) reasons?)(?= (?:I|we|you|he|she|it|they|there|the|an?|my|our|this|some|many|most|people|if|when)\b))/i;
const SUBJECT = /^(?:i|we|you|he|she|it|they|there)(?:'|$)/;
const SHORTEST_CLAUSE = 6;
/** A shorter line with no full stop may be a heading, a greeting or an item of a list. */
const SHORTEST_TO_CLOSE = 12;

export function punctuation(text: string, { start, end, words }: Sentence): Correction[] {
  const sentence = text.slice(start, end);
  if (!isCapitalised(sentence) && !sentence.endsWith('.')) return [];
  const length = (OPENING.exec(sentence) ?? OPENING_BEFORE_SUBJECT.exec(sentence))?.[0].length;
  const opening = length && words.find((word) => word.end === start + length);
  const last = words.at(-1);
  const mayAsk =
    /^(?:wh|how|can|could|would|will|should|do|did|is|are|ha[sv])|, (?:can|could|would|do|did|is|are) /i.test(
      sentence,
    );
  const isOpenEnded = last?.end === text.length && words.length >= SHORTEST_TO_CLOSE && !mayAsk;
  // Two long clauses, each with its subject, that "but" joins.
  const clauseEnds = words.filter(
    ({ next }, at) =>
      next === 'but' &&
      at >= SHORTEST_CLAUSE &&
      words.length - at > SHORTEST_CLAUSE &&
      SUBJECT.test(words[at + 1]?.next ?? ''),
  );
  return [
    ...clauseEnds.map((word) =>
      correctionOf(word, `${word.text},`, 'punctuation', 'CommaBeforeBut'),
    ),
    ...(opening ? [correctionOf(opening, `${opening.text},`, 'punctuation', 'OpeningComma')] : []),
    ...(isOpenEnded ? [correctionOf(last, `${last.text}.`, 'punctuation', 'FullStop')] : []),
  ];
}
