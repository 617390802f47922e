import { textAt } from '../../core/edits';
import type { ProseWord, Sentence } from '../prose';

/** The logarithm of a token's probability in one place. */
export type Odds = (token: number) => number;

/** A masked language model. It never writes: it only says how well a token fits. */
export interface MaskedModel {
  mask: number;
  tokensOf(text: string): number[];
  /** One pass over these tokens, which gives the odds at any of their places. */
  read(tokens: number[]): Promise<(place: number) => Odds>;
}

/** A word, and where its tokens lie among those of its sentence. */
export interface Placed {
  word: ProseWord;
  from: number;
  to: number;
  /** A token holds the space before it, so the same word has other tokens after a bracket. */
  space: string;
}

/** A sentence as the model reads it. */
export interface Cloze {
  tokens: number[];
  words: Placed[];
}

/** A pass takes time in step with its tokens, and those further off seldom matter. */
const REACH = 10;

export function clozeOf(model: MaskedModel, text: string, sentence: Sentence): Cloze {
  const tokens: number[] = [];
  let start = sentence.start;
  const words = sentence.words.map((word): Placed => {
    const gap = text.slice(start, word.start);
    const space = /\s$/.test(gap) ? ' ' : '';
    tokens.push(...model.tokensOf(gap.trimEnd()));
    const from = tokens.length;
    tokens.push(...model.tokensOf(space + textAt(text, word)));
    start = word.end;
    return { word, from, to: tokens.length, space };
  });
  return { tokens: [...tokens, ...model.tokensOf(text.slice(start, sentence.end))], words };
}

/** The odds of what stands between `before` and `after`. */
export async function oddsBetween(
  model: MaskedModel,
  before: number[],
  after: number[],
): Promise<Odds> {
  const left = before.slice(-REACH);
  return (await model.read([...left, model.mask, ...after.slice(0, REACH)]))(left.length);
}

/** The logarithm of the probability that all of `tokens` stand there. It takes a pass for each. */
export async function fitBetween(
  model: MaskedModel,
  before: number[],
  tokens: number[],
  after: number[],
): Promise<number> {
  let fit = 0;
  for (const [index, token] of tokens.entries()) {
    const hidden = tokens.slice(index + 1).map(() => model.mask);
    fit += (
      await oddsBetween(model, [...before, ...tokens.slice(0, index)], [...hidden, ...after])
    )(token);
  }
  return fit;
}
