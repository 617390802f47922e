import { diffWords } from '../core/diff';
import { growthOf } from '../core/edits';
import { keysOf } from '../core/tokens';
import { Vocabulary } from '../core/vocabulary';
import type { Plan } from '../request/plan';

/** What is to take the place of a selected word or phrase. A model may give back its whole sentence, or make it one. */
export function withoutContext(answer: string, { draft, source }: Plan): string {
  if (!draft?.around) return answer;
  const { before, after } = draft.around;
  const own = new Set(keysOf(source));
  const context = keysOf(`${before} ${after}`).filter((key) => !own.has(key));
  const isSentence = context.length > 0 && new Vocabulary(keysOf(answer)).shareOf(context) > 0.6;
  const text = isSentence ? partBetween(before, source, after, answer) : answer;
  const gainsFullStop = after.trim() !== '' && text.endsWith('.') && !source.endsWith('.');
  if (!gainsFullStop) return text;
  const keepsCase = !before.trim() || !/^\p{Ll}/u.test(source) || !/^\p{Lu}\p{Ll}/u.test(text);
  return (keepsCase ? text : text.charAt(0).toLowerCase() + text.slice(1)).slice(0, -1);
}

/** The part of `answer` that answers to `picked`. */
function partBetween(before: string, picked: string, after: string, answer: string): string {
  const edits = diffWords(before + picked + after, answer);
  const [start, end] = [before.length, before.length + picked.length];
  const isInside = (edit: { start: number; end: number }): boolean =>
    edit.start < end && edit.end > start;
  const inside = edits.filter(isInside);
  const growthBefore = (offset: number): number =>
    edits.reduce(
      (sum, edit) => sum + (edit.end <= offset && !isInside(edit) ? growthOf(edit) : 0),
      0,
    );
  // An edit may reach beyond the selection, into words that stay in the box.
  const [from, to] = [
    Math.min(inside[0]?.start ?? start, start),
    Math.max(inside.at(-1)?.end ?? end, end),
  ];
  const growth = inside.reduce((sum, edit) => sum + growthOf(edit), 0);
  const part = answer.slice(from + growthBefore(from), to + growthBefore(to - 1) + growth);
  const [leading, trailing] = [
    keysOf(before.slice(from)).length,
    keysOf(after.slice(0, to - end)).length,
  ];
  const words = part.split(' ');
  const kept =
    words.length > leading + trailing ? words.slice(leading, words.length - trailing) : words;
  const text = kept.join(' ').trim();
  return (/\p{P}$/u.test(picked) ? text : text.replace(/[.,;:!?]+$/, '')) || picked;
}
