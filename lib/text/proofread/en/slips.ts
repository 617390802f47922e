import { wordTable } from '../../core/word-lists';
import type { Reason } from '../correction';

// A slip's cost is about the negative logarithm of how often people make it.

export interface Slip {
  cost: number;
  /** Its kind, or `spelling` where there is more than one. */
  reason: Reason;
}

/** A word that may have been meant, with the slip that leads from it to what was typed. */
export interface Candidate extends Slip {
  text: string;
}

/** A swap, or a letter that is wrongly single or double. */
export const SLIGHTEST_SLIP = 3.5;
/** A slip this slight is likelier than a word that somebody made up. */
export const SLIGHT_SLIP = 5;
export const TWO_SLIPS = 7;

const KEY_ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];
const KEYS = new Map(
  KEY_ROWS.flatMap((row, y) => [...row].map((key, x) => [key, { x: x + y * 0.4, y }] as const)),
);
const SOUND_ALIKES = ['csz', 'ckq', 'gj', 'td', 'mn', 'fv', 'bp', 'lr', 'ts', 'tc', 'uw', 'xs'];
const WRONG_FIRST_LETTER = 2;

/** How a sound is written by ear, and the harder spellings that it has. */
const SPELLINGS =
  wordTable(`f:ph uf:ough af:augh ite:ight it:ight ate:eight ot:ought,aught o:ough u:ough,ew oo:ough,ew
  ud:ould ood:ould t:bt m:mb,mn n:kn,gn r:wr,rh w:wh k:ch,que sh:ti,ci,ssi,ch shun:tion,sion ch:tch
  x:cks,cs,cc ks:x kw:qu j:dg g:dg s:sc,ps cher:ture el:le al:le us:ous ys:ies fs:ves`);

const BY_EAR = [...SPELLINGS].flatMap(([heard, spellings]) =>
  spellings.map((spelt) => {
    const lacksLetter = spelt.length === heard.length + 1 && spelt.includes(heard);
    const slip: Slip = { cost: 3, reason: lacksLetter ? 'missingLetter' : 'spelling' };
    return { heard, spelt, slip };
  }),
);

/** What `typed` may stand for, if one of its sounds was written by ear. */
export const respellingsOf = (typed: string): string[] =>
  BY_EAR.flatMap(({ heard, spelt }) =>
    [...typed.matchAll(new RegExp(heard, 'g'))].map(
      ({ index }) => typed.slice(0, index) + spelt + typed.slice(index + heard.length),
    ),
  );

const isVowel = (letter = ''): boolean => /[aeiouy]/.test(letter);

function areNeighbours(a = '', b = ''): boolean {
  const [first, second] = [KEYS.get(a), KEYS.get(b)];
  return !!first && !!second && Math.hypot(first.x - second.x, first.y - second.y) < 1.3;
}

function missing(word: string, at: number): Slip {
  const letter = word[at];
  if (letter === "'") return { cost: 0.5, reason: 'apostrophe' };
  // A doubled letter and a silent "e" cannot be heard.
  if (letter === word[at - 1] || /^e(?:ly|ment|ful)/.test(word.slice(at)))
    return { cost: 2.5, reason: 'missingLetter' };
  return { cost: isVowel(letter) ? 3.8 : 4.3, reason: 'missingLetter' };
}

function extra(typed: string, at: number): Slip {
  const letter = typed[at];
  if (letter === typed[at - 1]) return { cost: 3, reason: 'extraLetter' };
  const isLikely =
    isVowel(letter) || areNeighbours(letter, typed[at - 1]) || areNeighbours(letter, typed[at + 1]);
  return { cost: isLikely ? 5 : 6.5, reason: 'extraLetter' };
}

function replaced(typed = '', meant = '', at = 0): Slip {
  // Late in a word, a vowel is mostly unstressed, and then all sound the same.
  if (isVowel(typed) && isVowel(meant)) return { cost: at > 4 ? 3.2 : 4, reason: 'spelling' };
  if (SOUND_ALIKES.some((group) => group.includes(typed) && group.includes(meant)))
    return { cost: 5, reason: 'spelling' };
  return areNeighbours(typed, meant)
    ? { cost: 5.5, reason: 'nearKey' }
    : { cost: 8, reason: 'spelling' };
}

const SWAP: Slip = { cost: 3.2, reason: 'swapped' };
const NO_SLIP: Slip = { cost: 0, reason: 'spelling' };

/** The likeliest way in which someone who meant `word` came to write `typed`. */
export function slipBetween(typed: string, word: string): Slip {
  const table: Slip[][] = [];
  for (let row = 0; row <= typed.length; row++) {
    const cells: Slip[] = [];
    table.push(cells);
    const sounds = BY_EAR.filter(({ heard }) => typed.endsWith(heard, row));
    for (let column = 0; column <= word.length; column++) {
      let best: Slip | undefined;
      const consider = (rows: number, columns: number, step: Slip): void => {
        const before = table[row - rows]?.[column - columns];
        if (!before || (best && before.cost + step.cost >= best.cost)) return;
        const reason = before.cost === 0 ? step.reason : 'spelling';
        best = step.cost === 0 ? before : { cost: before.cost + step.cost, reason };
      };
      const [letter, meant] = [typed[row - 1], word[column - 1]];
      consider(1, 1, letter === meant ? NO_SLIP : replaced(letter, meant, column));
      consider(0, 1, missing(word, column - 1));
      consider(1, 0, extra(typed, row - 1));
      if (letter === word[column - 2] && meant === typed[row - 2]) consider(2, 2, SWAP);
      for (const { heard, spelt, slip } of sounds)
        if (word.endsWith(spelt, column)) consider(heard.length, spelt.length, slip);
      cells.push(best ?? NO_SLIP);
    }
  }
  const slip = table.at(-1)?.at(-1) ?? NO_SLIP;
  const startsAlike =
    typed[0] === word[0] ||
    BY_EAR.some(({ heard, spelt }) => typed.startsWith(heard) && word.startsWith(spelt));
  return startsAlike ? slip : { ...slip, cost: slip.cost + WRONG_FIRST_LETTER };
}
