import { keysOf, paragraphsOf } from '../core/tokens';
import { topicsOf, Vocabulary } from '../core/vocabulary';
import { inAnyLanguage, LANGUAGES, phrasesIn } from '../languages';
import type { Language } from '../languages/language';
import { lexiconOf } from '../languages/lexicon';
import type { Plan } from '../request/plan';
import { withoutContext } from './selection';
import { unwrapped, withoutNewMarkup } from './wrapping';

// What a model says around the text. One rule guards the user's words: nothing goes that holds a word
// of theirs which the rest lacks.

const sourceOf = (list: keyof Language['chatter']): string =>
  inAnyLanguage(({ chatter }) => chatter[list]);
const pattern = (source: string): RegExp => new RegExp(source, 'iu');

const ASSENT = `(?:¡?${sourceOf('assents')} ?[!,.！，。、،]\\s*){0,3}`;
const OPENING = pattern(`^[#* ]{0,5}${ASSENT}([^\\n:：]{0,160})([:：]\\**[^\\S\\n]*)?(\\n\\s*)?`);
const PRESENTS = pattern(`^${sourceOf('presents')}`);
const NAMES_TEXT = pattern(sourceOf('namesText'));
const EDITED = pattern(sourceOf('edited'));
const EDITING_TALK = pattern(sourceOf('editingTalk'));
const OFFER = pattern(sourceOf('offers'));
const LABEL = pattern(
  `^(?:\\p{L}+ ){0,3}?${sourceOf('labels')}(?:,? [\\p{L}\\d]+){0,3} ?(?:[:：]|$)`,
);
const SUBJECT = pattern(`^\\**${inAnyLanguage(({ mail }) => mail.subject)} ?[:：].*\\n+`);
const VERSION = new RegExp(
  `^[#* ]{0,5}(?:${sourceOf('labels')} ?[\\dA-C](?: ?\\([^)\\n]{0,30}\\))?\\*{0,2} ?(?:[:：.)]|$)|\\d[.)] |- )[* ]{0,3}`,
  'gimu',
);

/** Without the marks of a heading, emphasis or an aside. */
const bare = (line: string): string =>
  line
    .slice(0, 400)
    .replace(/^[\s#>([（_]+|\*/g, '')
    .trim();
const lineCount = (text: string): number => paragraphsOf(text).length;

/** The text inside an answer. Until it has `ended`, words that may turn out to be a lead-in are held back. */
export function withoutChatter(answer: string, plan: Plan, ended: boolean): string {
  if (plan.isOwnPrompt) return withoutContext(answer, plan);
  const { source } = plan;
  const introduced = withoutLeadIn(answer, plan, ended);
  const isEdit = source !== '' && plan.expects !== 'summary';
  let text =
    isEdit && !SUBJECT.test(`${source}\n`) && ended ? introduced.replace(SUBJECT, '') : introduced;
  if (ended && isEdit) text = withoutAside(withoutAfterword(firstVersion(text, plan), plan), plan);
  else if (ended && introduced !== answer) text = withoutAfterword(text, plan);
  return withoutContext(
    withoutNewMarkup(unwrapped(text, source, ended), source + plan.given),
    plan,
  ).trim();
}

const topicsIn = (text: string, plan: Plan): string[] =>
  topicsOf(text, lexiconOf(plan.language ?? 'en'));

function holdsOwnWords(part: string, rest: string, plan: Plan): boolean {
  const [own, kept] = [
    new Set(keysOf(`${plan.source}\n${plan.given}`)),
    new Vocabulary(keysOf(rest)),
  ];
  // Words in quotation marks are cited from the draft.
  const said = part.replace(/["“«„][^"”»“]{0,80}["”»“]/g, '');
  return topicsIn(said, plan).some((key) => own.has(key) && !kept.has(key));
}

const covers = (text: string, source: string, plan: Plan, share: number): boolean =>
  new Vocabulary(topicsIn(text, plan)).shareOf(topicsIn(source, plan)) >= share;

/** A letter or two may open anything, and holding them back would delay the first word. */
const mayPresent = (label: string): boolean =>
  label.length > 2 &&
  LANGUAGES.some(({ chatter }) =>
    phrasesIn(chatter.presents).some((each) => each.startsWith(label.toLowerCase())),
  );

function withoutLeadIn(answer: string, plan: Plan, ended: boolean): string {
  const [opening = '', words = '', colon, lineEnd] = OPENING.exec(answer) ?? [];
  const label = words.replaceAll('*', '').trim();
  const rest = answer.slice(opening.length);
  const presents = PRESENTS.test(label);
  if (!ended && !rest && !lineEnd && !colon && !/[.!?] /.test(label))
    return presents || label === '' || mayPresent(label) || label.search(EDITED) === 0
      ? ''
      : answer;

  const [isNamed, isEdited] = [NAMES_TEXT.test(label), EDITED.test(label)];
  const isOwnLine = !!lineEnd || (!ended && !rest);
  const isLabel = isEdited && label.split(' ').length <= 3;
  const isLeadIn = isOwnLine
    ? (presents && (colon ? isNamed || isEdited : isNamed && isEdited)) ||
      (isEdited && isNamed && (!!colon || /^[#*]/.test(answer))) ||
      (isLabel && !!colon)
    : !!colon &&
      ((isLabel && (isNamed || !label.includes(' '))) || (presents && isEdited && isNamed));
  if (!isLeadIn || holdsOwnWords(label, rest, plan)) return answer;
  if (!ended || plan.source === '') return rest;
  const colons = (text: string): number => text.split(/[:：]/).length;
  const [firstLine = ''] = plan.source.split('\n', 1);
  const isExtra = lineEnd
    ? lineCount(answer) > lineCount(plan.source) ||
      (!/[:：]\s*$/.test(firstLine) && covers(rest, firstLine, plan, 0.7))
    : colons(answer) > colons(plan.source);
  return isExtra || plan.expects === 'summary' ? rest : answer;
}

/** The items of a real list share the draft between them. A version has all of it. */
function firstVersion(text: string, plan: Plan): string {
  const [first, second] = text.matchAll(VERSION);
  if (first?.index !== 0 || !second || lineCount(text) <= lineCount(plan.source)) return text;
  const version = text.slice(first[0].length, second.index).trim();
  const isWhole = /\p{L}/u.test(first[0])
    ? plan.source.search(VERSION) < 0 && !holdsOwnWords(first[0].replace(/\d/, ''), version, plan)
    : topicsIn(plan.source, plan).length > 1 && covers(version, plan.source, plan, 0.7);
  return isWhole && lineCount(version) >= lineCount(plan.source) ? version : text;
}

/** Without explanations, lists of changes, other versions and offers of more help. */
function withoutAfterword(text: string, plan: Plan): string {
  const { source } = plan;
  const lines = paragraphsOf(text);
  if (lines.length <= lineCount(source)) return text;
  const remark = lines.slice(1).find(({ start, end }) => {
    const line = bare(text.slice(start, end));
    // A new text or a new tone may well end with a note or an offer of its own.
    const isOnlyCorrected = plan.expects === 'correction';
    const label = LABEL.exec(line)?.[0];
    const isLabelled = !!label && (/[:：]$|^\S+$/.test(label) || /[#*]/.test(text.charAt(start)));
    return isOnlyCorrected
      ? isLabelled || EDITING_TALK.test(line) || OFFER.test(line)
      : (isLabelled && EDITING_TALK.test(text.slice(start))) ||
          (OFFER.test(line) && EDITING_TALK.test(line));
  });
  if (!remark) return text;
  const kept = text
    .slice(0, remark.start)
    .trimEnd()
    .replace(/\n[-*_]{3,}$/, '')
    .trimEnd();
  const isWhole = lineCount(kept) >= lineCount(source) || covers(kept, source, plan, 0.8);
  return isWhole && !holdsOwnWords(text.slice(remark.start), kept, plan) ? kept : text;
}

/** Without a remark on the editing, in brackets at the very end. */
function withoutAside(text: string, plan: Plan): string {
  const aside = /(?<=\S) {0,2}\*?[([（][^()[\]（）\n]{1,400}[)\]）][.*]?$/.exec(text);
  if (!aside || plan.expects === 'translation' || !EDITING_TALK.test(aside[0])) return text;
  const kept = text.slice(0, aside.index);
  return holdsOwnWords(aside[0], kept, plan) || /[)\]）]\W?$/.test(plan.source) ? text : kept;
}
