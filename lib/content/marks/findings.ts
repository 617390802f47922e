import { sortBy } from 'es-toolkit';
import { contains, overlaps, type Span, shifted, textAt } from '../../text/core/edits';
import { reservedSpans } from '../../text/mail/quotes';
import type { Correction } from '../../text/proofread/correction';
import { codeFences, finishedSentences, stretchesToCheck } from '../../text/proofread/marks';
import type { Marked } from '../../text/request/job';
import { askBackground } from '../ask-background';
import type { Content } from '../editors/editor';

/** The text of one message to the proofreader, which the paragraph that is being typed may have to wait for. */
const BATCH_CHARACTERS = 1000;
const MOST_IN_BATCH = 20;
/** Every pause leaves an older form of a paragraph behind. */
const MOST_REMEMBERED = 5000;

interface Stretch extends Span {
  text: string;
}

/** A field's text, as the parts that may be checked. */
export interface Reading {
  paragraphs: Stretch[];
  sentences: Stretch[];
  /** Mentions, pictures and code. */
  spared: Span[];
}

export function readForMarks(content: Content, withSentences: boolean): Reading {
  const { text, reserved, atoms, code } = content;
  const foreign = [...reserved, ...reservedSpans(text, reserved), ...codeFences(text)];
  const own = (spans: Span[]): Stretch[] =>
    spans
      .filter(
        (span) =>
          !foreign.some((each) => overlaps(each, span)) &&
          !code.some((each) => contains(each, span)),
      )
      .map((span) => ({ ...span, text: textAt(text, span) }));
  return {
    paragraphs: own(stretchesToCheck(text)),
    sentences: withSentences ? own(finishedSentences(text)) : [],
    spared: [...atoms, ...code],
  };
}

/** What has been found in this frame, by the text that it was found in. So only what changed is checked again. */
export class Findings {
  readonly #byParagraph = new Map<string, Correction[]>();
  readonly #bySentence = new Map<string, Correction[]>();

  /** In order. Where the two disagree, the proofreader's finding stands. */
  marksIn({ paragraphs, sentences, spared }: Reading): Correction[] {
    const found = (stretches: Stretch[], known: Map<string, Correction[]>): Correction[] =>
      stretches.flatMap(
        ({ text, start }) => known.get(text)?.map((each) => shifted(each, start)) ?? [],
      );
    const own = found(paragraphs, this.#byParagraph);
    const ofModel = found(sentences, this.#bySentence).filter(
      (each) => !own.some((other) => overlaps(each, other)),
    );
    return sortBy([...own, ...ofModel], ['start']).filter(
      (mark) => !spared.some((span) => overlaps(span, mark)),
    );
  }

  /** The stretches whose marks are not known yet. */
  unchecked({ paragraphs }: Reading): Span[] {
    return paragraphs.filter(({ text }) => !this.#byParagraph.has(text));
  }

  sentencesOf({ sentences }: Reading): Marked['sentences'] {
    return [...new Set(sentences.map(({ text }) => text))]
      .map((text) => ({ text, corrections: this.#bySentence.get(text) ?? [] }))
      .filter(({ corrections }) => corrections.length > 0);
  }

  /** Has the proofreader check the paragraphs nearest the caret. False where there is no more to learn. */
  async checkParagraphs({ paragraphs }: Reading, caret: number): Promise<boolean> {
    let room = BATCH_CHARACTERS;
    const waiting = nearestFirst(paragraphs, this.#byParagraph, caret).slice(0, MOST_IN_BATCH);
    const texts = waiting.filter((text, index) => {
      room -= text.length;
      return index === 0 || room > 0;
    });
    const found = texts.length > 0 && (await askBackground({ type: 'mark-paragraphs', texts }));
    if (!found) return false;
    for (const [index, text] of texts.entries()) this.#byParagraph.set(text, found[index] ?? []);
    prune(this.#byParagraph, paragraphs);
    return true;
  }

  /** The same with the model, for one sentence. */
  async checkSentence({ sentences }: Reading, caret: number): Promise<boolean> {
    const [text] = nearestFirst(sentences, this.#bySentence, caret);
    const found = text && (await askBackground({ type: 'mark-sentence', text }));
    if (found) this.#bySentence.set(text, found);
    prune(this.#bySentence, sentences);
    return !!found;
  }

  /** The model's findings stay, since asking it again would send the text again. */
  forgetProofreading(): void {
    this.#byParagraph.clear();
  }
}

function nearestFirst(stretches: Stretch[], known: Map<string, unknown>, caret: number): string[] {
  const waiting = stretches.filter(({ text }) => !known.has(text));
  const distance = ({ start, end }: Span): number => Math.max(start - caret, caret - end, 0);
  return [...new Set(sortBy(waiting, [distance]).map(({ text }) => text))];
}

/** What the field still holds is never forgotten, or it would be checked without end. */
function prune(known: Map<string, Correction[]>, held: Stretch[]): void {
  if (known.size <= held.length + MOST_REMEMBERED) return;
  const texts = new Set(held.map(({ text }) => text));
  for (const text of [...known.keys()].slice(0, -MOST_REMEMBERED / 2))
    if (!texts.has(text)) known.delete(text);
}
