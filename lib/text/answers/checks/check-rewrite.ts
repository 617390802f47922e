import type { Liberty } from '../../actions';
import { contentOf, Vocabulary } from '../../vocabulary';
import { checkConflicts } from './conflicts';
import { compareAcrossLanguages, compareFacts, flagsFor } from './fact-check';
import { readFacts } from './facts';
import type { Flag } from './flags';
import { checkNames } from './names';
import { checkNegation } from './negation';
import { checkPlaceholders } from './placeholders';
import { changesScript } from './scripts';
import { checkSentences } from './sentences';
import { answersDraft, losesQuestionMark, speaksAsModel } from './stance';

/** What was asked for, which decides what counts as a fault. */
export interface Terms {
  liberties: Liberty[];
  /** What the user asked for in their own words. Facts in it are not inventions. */
  instructions: string;
  sourceLanguage: string | null;
}

export const STRICT: Terms = { liberties: [], instructions: '', sourceLanguage: null };

/** The same terms with only those parts of the instructions that `result` holds, so that a page may see them. */
export function termsFor(result: string, terms: Terms): Terms {
  const asked = new Set(readFacts(terms.instructions).flatMap(({ values }) => values));
  const vocabulary = new Vocabulary(terms.instructions);
  const parts = [
    ...readFacts(result).filter(({ values }) => values.some((value) => asked.has(value))),
    ...contentOf(result).filter((word) => vocabulary.has(word)),
  ];
  return { ...terms, instructions: [...new Set(parts.map(({ text }) => text))].join('\n') };
}

/** What a person should look at before they send `result` in place of `source`. */
export function checkRewrite(source: string, result: string, terms: Terms): Flag[] {
  if (source === result) return [];
  const flags = terms.liberties.includes('translate')
    ? checkTranslation(source, result, terms)
    : checkSameLanguage(source, result, terms);
  const all = [...flags, ...checkPlaceholders(source, result)];
  return [...new Map(all.map((flag) => [JSON.stringify(flag).toLowerCase(), flag])).values()];
}

function checkTranslation(source: string, result: string, { instructions }: Terms): Flag[] {
  const flags = [
    ...flagsFor(compareAcrossLanguages(source, result, instructions)),
    ...checkConflicts(source, result),
  ];
  return losesQuestionMark(source, result) ? [{ kind: 'answered' }, ...flags] : flags;
}

function checkSameLanguage(source: string, result: string, terms: Terms): Flag[] {
  const { liberties, instructions, sourceLanguage } = terms;
  // After one of these, the smaller differences are noise.
  if (speaksAsModel(`${source}\n${instructions}`, result)) return [{ kind: 'refusal' }];
  if (changesScript(source, result)) return [{ kind: 'script' }];

  const conflicts = checkConflicts(source, result);
  if (liberties.includes('anything')) {
    // "Make it Saturday" asks for Friday to go.
    const isAsked = (flag: Flag): boolean =>
      (flag.kind === 'changed' || flag.kind === 'invented') &&
      compareFacts(instructions, flag.kind === 'changed' ? flag.to : flag.text).invented.length ===
        0;
    const { missing, invented } = compareFacts(source, result);
    // A new hashtag claims nothing, and a prompt may well ask for some.
    const claims = invented.filter(({ kind }) => kind !== 'tag');
    return [...flagsFor({ missing, invented: claims }), ...conflicts].filter(
      (flag) => !isAsked(flag),
    );
  }
  const facts = [...flagsFor(compareFacts(source, result, instructions)), ...conflicts];
  if (answersDraft(source, result)) return [{ kind: 'answered' }, ...facts];
  return [
    ...facts,
    ...checkNegation(source, result),
    // German gives every noun a capital.
    ...(sourceLanguage === 'de' ? [] : checkNames(source, result, instructions)),
    ...checkSentences(source, result, liberties, instructions),
  ];
}
