import { wordSet } from '../../core/word-lists';
import { type Correction, correctionOf } from '../correction';
import type { ProseWord } from '../prose';

// The commas that style guides agree on.

/** "However much" and "in addition to" are something else. */
const OPENING =
  /^(?:however(?! (?:much|many|long|hard|far|good|small|large|you)\b)|moreover|furthermore|nevertheless|nonetheless|consequently|(?:un)?fortunately|therefore|meanwhile|additionally|firstly|secondly|thirdly|lastly|for (?:example|instance)|in (?:addition|conclusion|contrast|summary|fact|other words|my (?:opinion|view))|as a (?:result|matter of fact)|on the (?:other hand|contrary)|to my surprise|first of all|to sum up|all in all)(?= (?!to\b|of\b|with\b)\p{L})/iu;
/** These open a sentence in that way only where its subject follows. */
const OPENING_BEFORE_SUBJECT =
  /^(?:(?:hence|besides|yes|second|third)(?= (?:i|we|you|he|she|it|they|there)\b)|(?:also|actually|finally|thus|similarly|likewise|personally|in (?:this|that) case|for (?:this|that|these) reasons?)(?= (?:i|we|you|he|she|it|they|there|the|an?|my|our|this|that|some|many|most|people|if|when)\b))/;

/** After a mere phrase the comma is optional, and "in the last mail I sent" needs none. */
const LEADS_IN = wordSet('if when although though while unless whenever because');
const CARRIES_ON = wordSet('and but or because such');
/** A sentence may be led in by one of these as well. */
const JOINERS = wordSet('and but so even');
const ONLY_SUBJECTS = /^(?:i|we|he|she|they)(?:'|$)|^(?:you|it|there)'/;
const AUXILIARIES = wordSet(
  "is are was were will would can could should must may might have has won't can't cannot don't",
);
/** A subject after one of these belongs to the lead-in: "if you think we can", "in the way I like". */
const TAKES_CLAUSE =
  wordSet(`and or but so then that which who whom what where how why whether than as
  until once if when because while before after since think thinks thought know knows knew say says said
  believe hope feel sure mean means guess find found see decide realise realize notice wish tell told me
  way time times day days year moment case event place reason thing things everything anything something
  nothing all one ones like do does did not`);
const OPENS_CLAUSE =
  wordSet(`the this these my our your his their some most many people it you there
  if when even now then sometimes actually with in`);
/** In "nothing but the truth", it joins no clauses. */
const NEGATES = wordSet('nothing anything everything all none nobody anyone everyone');
const SHORTEST_LEAD_IN = 4;
const SHORTEST_CLAUSE = 5;

const isSubject = ({ key, next = '' }: ProseWord): boolean =>
  ONLY_SUBJECTS.test(key) || (/^(?:you|it|there)$/.test(key) && AUXILIARIES.has(next));

/** The words from the sentence's start to its first mark. */
function firstStretch(words: ProseWord[]): ProseWord[] {
  return words.slice(0, words.findIndex(({ next }) => !next) + 1);
}

function endOfOpening(words: ProseWord[]): ProseWord | undefined {
  const line = firstStretch(words)
    .map(({ key }) => key)
    .join(' ');
  const opening = (OPENING.exec(line) ?? OPENING_BEFORE_SUBJECT.exec(line))?.[0];
  return opening ? words[opening.split(' ').length - 1] : undefined;
}

/** "If it rains we stay in": the main clause starts at the next subject. */
function endOfLeadIn(words: ProseWord[]): ProseWord | undefined {
  const start = JOINERS.has(words[0]?.key ?? '') ? 1 : 0;
  const [first, second] = words.slice(start);
  if (!first || !second || !LEADS_IN.has(first.key) || AUXILIARIES.has(second.key))
    return undefined;
  const stretch = firstStretch(words);
  // A later comma may be the one that ends the lead-in.
  const afterMark = words[stretch.length];
  if (afterMark && !CARRIES_ON.has(afterMark.key)) return undefined;
  const at = stretch.findIndex((word, index) => index > start + 1 && isSubject(word));
  const last = words[at - 1];
  if (!last || at < SHORTEST_LEAD_IN || TAKES_CLAUSE.has(last.key) || AUXILIARIES.has(last.key))
    return undefined;
  // Of two subjects, the first may belong to a clause inside the lead-in.
  const isOnlyOne = !stretch
    .slice(at + 1)
    .some((word) => isSubject(word) && !TAKES_CLAUSE.has(word.previous ?? ''));
  return isOnlyOne ? last : undefined;
}

/** The words after which a long clause ends, and "but" or an aside follows. */
function clauseEnds(words: ProseWord[]): ProseWord[] {
  return words.filter(({ key, next }, at) => {
    const [following, beyond] = words.slice(at + 1, at + 3);
    if (at < SHORTEST_CLAUSE || !following || !beyond) return false;
    if (next === 'but')
      return (
        words.length - at > SHORTEST_CLAUSE &&
        (isSubject(beyond) || (OPENS_CLAUSE.has(beyond.key) && !NEGATES.has(key)))
      );
    if (next === 'which') return following.next === 'means' && beyond.next === 'that';
    return (
      next === 'especially' && /^(?:when|if|in|since)$/.test(beyond.key) && !TAKES_CLAUSE.has(key)
    );
  });
}

/** "In May, for example the river rose" has lost the second of its pair of commas. */
function asideEnds(words: ProseWord[]): ProseWord[] {
  return words.filter(({ key, previous, next }, at) => {
    const isAside = at > 1 && previous === 'for' && /^(?:example|instance)$/.test(key);
    return isAside && !words[at - 1]?.previous && OPENS_CLAUSE.has(next ?? '');
  });
}

export function commas(words: ProseWord[]): Correction[] {
  const after = (word: ProseWord | undefined, rule: string): Correction[] =>
    word ? [correctionOf(word, `${word.text},`, 'punctuation', rule)] : [];
  const opening = endOfOpening(words);
  return [
    ...after(opening, 'OpeningComma'),
    ...after(opening ? undefined : endOfLeadIn(words), 'LeadInComma'),
    ...clauseEnds(words).flatMap((word) => after(word, 'ClauseComma')),
    ...asideEnds(words).flatMap((word) => after(word, 'AsideComma')),
  ];
}

/** Such as "however", which stands before a comma at a sentence's start just as a name does. */
export const isOpeningAdverb = (word: string): boolean =>
  [OPENING, OPENING_BEFORE_SUBJECT].some((pattern) => pattern.test(`${word} we`));
