import {
  contains,
  type Edit,
  joinEdits,
  overlaps,
  type Span,
  shifted,
  singleEdit,
} from '../../text/edits';

/** Holds a place for a moment. */
const STAND_IN = 'x';

/** A stretch of text in one style. */
export interface Stretch extends Span {
  isStyled: boolean;
}

/**
 * Breaks edits into the three steps that every editor takes the same way: typing inside one
 * stretch, erasing, and pasting line breaks. Last first, so that each step's offsets still hold.
 */
export function planSteps(text: string, stretches: Stretch[], edits: Edit[]): Edit[] {
  const home = (span: Span): Stretch | undefined =>
    stretches.find((stretch) => contains(stretch, span));
  const separate = edits.flatMap((edit) => (home(edit) ? edit : wordForWord(text, edit)));
  const joined = joinEdits(
    text,
    separate,
    (first, second) =>
      !`${first.text}${second.text}`.includes('\n') &&
      home({ start: first.start, end: second.end }) !== undefined,
  );
  return joined.reverse().flatMap((edit) => stepsFor(text, stretches, edit));
}

/** Where as many words come as go, each keeps the style of the one that it replaces. */
function wordForWord(text: string, edit: Edit): Edit[] {
  const removed = text.slice(edit.start, edit.end);
  const words = edit.text.split(' ');
  const old = [...removed.matchAll(/[^ ]+/g)];
  const isPaired =
    /^\S+(?: \S+)+$/.test(removed) &&
    /^\S+(?: \S+)+$/.test(edit.text) &&
    old.length === words.length;
  if (!isPaired) return [edit];
  return old.map(({ 0: word, index }, at) =>
    shifted({ start: index, end: index + word.length, text: words[at] ?? '' }, edit.start),
  );
}

function stepsFor(text: string, stretches: Stretch[], edit: Edit): Edit[] {
  if (!edit.text) return erasing(text, wholeLines(text, edit));
  const covered = stretches.filter((stretch) => overlaps(stretch, edit));
  // New words take the style of those that they are typed over, so plain ones are the better choice.
  const chosen = covered.find(({ isStyled }) => !isStyled) ?? covered[0];
  const over: Span = chosen
    ? { start: Math.max(chosen.start, edit.start), end: Math.min(chosen.end, edit.end) }
    : { start: edit.start, end: edit.start };
  const lines = edit.text.split('\n');
  const after = erasing(text, { start: over.end, end: edit.end });
  if (lines.length > 1)
    return [
      ...after,
      ...breaking(over.end, lines),
      ...erasing(text, { start: edit.start, end: over.end }),
    ];

  const typed = { ...over, text: edit.text };
  const typing =
    edit.start === edit.end ? outsideStyle(text, stretches, typed) : narrowed(text, typed);
  const endsLine = typing.end === over.end && (text[edit.end] ?? '\n') === '\n';
  const isWholeLine = endsLine && (text[typing.start - 1] ?? '\n') === '\n';
  return [
    ...after,
    ...(isWholeLine ? typingThenErasing(typing) : [typing]),
    ...erasing(text, { start: edit.start, end: over.start }),
  ];
}

function erasing(text: string, { start, end }: Span): Edit[] {
  if (start === end) return [];
  if (text[end - 1] !== '\n') return [{ start, end, text: '' }];
  // Editors read a selection that ends at the start of a line as ending on the line before.
  return [
    { start: end, end, text: STAND_IN },
    { start, end: end + 1, text: '' },
  ];
}

/** Removing lines with the break before them leaves the next line its own kind, such as a list item. */
function wholeLines(text: string, span: Span): Span {
  return text[span.start - 1] === '\n' && text[span.end - 1] === '\n' ? shifted(span, -1) : span;
}

/** Editors trim, merge or drop empty lines in a paste, so it has a letter on each, which is then typed over. */
function breaking(start: number, lines: string[]): Edit[] {
  const fillings = lines.map((line, index) => ({
    start: start + 2 * index,
    end: start + 2 * index + 1,
    text: line,
  }));
  return [
    { start, end: start, text: lines.map(() => STAND_IN).join('\n') },
    ...fillings
      .reverse()
      .flatMap((filling, index) => (index === 0 ? typingThenErasing(filling) : filling)),
  ];
}

/** Firefox drops a block's last line as soon as it is empty, so it must not be empty for a moment. */
function typingThenErasing({ start, end, text }: Edit): Edit[] {
  return [
    { start: end, end, text },
    { start, end, text: '' },
  ];
}

/** Leaves shared letters alone: a link that is replaced whole is no longer a link. */
function narrowed(text: string, edit: Edit): Edit {
  return shifted(singleEdit(text.slice(edit.start, edit.end), edit.text), edit.start);
}

/** Words added after a bold one should not be bold, so they are typed over the plain space that follows. */
function outsideStyle(text: string, stretches: Stretch[], edit: Edit): Edit {
  const follows = stretches.some(({ end, isStyled }) => isStyled && end === edit.start);
  const next = text.charAt(edit.start);
  const plainNext =
    stretches.some(({ start, isStyled }) => !isStyled && start === edit.start) &&
    /[ -~]/.test(next);
  return follows && plainNext ? { ...edit, end: edit.end + 1, text: edit.text + next } : edit;
}
