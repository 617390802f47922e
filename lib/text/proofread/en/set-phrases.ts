import { type Correction, correctionOf } from '../correction';
import { styledLike } from './spelling';

// Learners' slips in a fixed run of words, which Harper does not know or only doubts.

const SLIPS: [found: RegExp, meant: string][] = [
  [/\bthe (these|those)\b/gi, '$1'],
  [/\ba such(?! that)(?= [b-df-gj-np-tv-z])/gi, 'such a'],
  [/\b(it['’]s|that['’]s) is\b/gi, '$1'],
  [/\b(I|we|they) (?:am|are) ((?:dis)?agree)\b/gi, '$1 $2'],
  [/\b(will|would|should|must|might) able(?= to\b)/gi, '$1 be able'],
  [/(?<!\bthe )\b(most|some|many) of(?= people\b(?!['’]))/gi, '$1'],
  [/\b(depends?|depending) of\b(?! course)/gi, '$1 on'],
];

export function setPhrases(prose: string): Correction[] {
  return SLIPS.flatMap(([found, meant]) =>
    [...prose.matchAll(found)].map((match) => {
      const text = meant.replace(/\$(\d)/g, (_all, group: string) => match[Number(group)] ?? '');
      const span = { start: match.index, end: match.index + match[0].length };
      return correctionOf(span, styledLike(match[0], text), 'grammar', 'SetPhrase');
    }),
  );
}
