import { sortBy } from 'es-toolkit';
import { contains, overlaps, type Span, shifted, textAt } from '../../text/core/edits';
import { reservedSpans } from '../../text/mail/quotes';
import { type Correction, kindOf, type Reason, withLater } from '../../text/proofread/correction';
import {
  codeFences,
  finishedSentences,
  STAGES,
  type Stage,
  stretchesToCheck,
} from '../../text/proofread/marks';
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

export const stretchesOf = (reading: Reading, stage: Stage): Stretch[] =>
  stage === 'paragraph' ? reading.paragraphs : reading.sentences;

/** What has been found in this frame, by the text that it was found in. So only what changed is checked again. */
export class Findings {
  mutedKinds: Reason[] = [];
  readonly #known: Record<Stage, Map<string, Correction[]>> = {
    paragraph: new Map(),
    sentence: new Map(),
    sent: new Map(),
  };

  /** In order. Where two stages disagree, the earlier one's finding stands. */
  marksIn(reading: Reading): Correction[] {
    const marks: Correction[] = [];
    for (const stage of STAGES) {
      const found = stretchesOf(reading, stage).flatMap(
        ({ text, start }) =>
          this.#known[stage].get(text)?.map((each) => shifted(each, start)) ?? [],
      );
      marks.push(...found.filter((each) => !marks.some((other) => overlaps(each, other))));
    }
    return sortBy(marks, ['start']).filter(
      (mark) => this.isWanted(mark) && !reading.spared.some((span) => overlaps(span, mark)),
    );
  }

  isWanted(mark: Correction): boolean {
    return !this.mutedKinds.includes(kindOf(mark));
  }

  /** The paragraphs whose marks are not known yet. */
  unchecked({ paragraphs }: Reading): Span[] {
    return paragraphs.filter(({ text }) => !this.#known.paragraph.has(text));
  }

  sentencesOf({ sentences }: Reading): Marked['sentences'] {
    return [...new Set(sentences.map(({ text }) => text))]
      .map((text) => ({
        text,
        corrections: withLater(
          this.#known.sentence.get(text) ?? [],
          this.#known.sent.get(text) ?? [],
        ),
      }))
      .filter(({ corrections }) => corrections.length > 0);
  }

  /** Has the stretches nearest the caret checked. False where there is no more to learn. */
  async check(stage: Stage, stretches: Stretch[], caret: number): Promise<boolean> {
    const known = this.#known[stage];
    let room = stage === 'paragraph' ? BATCH_CHARACTERS : 0;
    const waiting = nearestFirst(stretches, known, caret).slice(0, MOST_IN_BATCH);
    const texts = waiting.filter((text, index) => {
      room -= text.length;
      return index === 0 || room > 0;
    });
    const found = texts.length > 0 && (await askBackground({ type: 'mark', stage, texts }));
    if (!found) return false;
    for (const [index, text] of texts.entries()) known.set(text, found[index] ?? []);
    prune(known, stretches);
    return true;
  }

  /** A server's findings stay, since asking it again would send the text again. */
  forgetOwn(): void {
    this.#known.paragraph.clear();
    this.#known.sentence.clear();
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
