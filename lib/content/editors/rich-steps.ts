import {
  contains,
  type Edit,
  growthOf,
  joinEdits,
  overlaps,
  type Span,
  shifted,
  singleEdit,
  spansOf,
} from '../../text/core/edits';

/** A stretch of text in one style. */
export interface Stretch extends Span {
  isStyled: boolean;
}

/**
 * Breaks edits into the steps that every editor takes the same way: typing inside one stretch,
 * erasing, and pasting lines. Last first, so that each step's offsets still hold.
 */
export function planSteps(
  text: string,
  stretches: Stretch[],
  edits: Edit[],
  goesByLines: boolean,
): Edit[] {
  const home = (span: Span): Stretch | undefined =>
    stretches.find((stretch) => contains(stretch, span));
  const separate = edits.flatMap((edit) => (home(edit) ? edit : wordForWord(text, edit)));
  // Retyping the words between two changes in one stretch loses nothing, and saves a step. Pasted lines would lose a style.
  const joined = joinEdits(text, separate, (first, second) => {
    const shared = home({ start: first.start, end: second.end });
    return (
      !!shared &&
      !((shared.isStyled || goesByLines) && `${first.text}${second.text}`.includes('\n'))
    );
  });
  const crossesLines = (edit: Edit): boolean =>
    (text.slice(edit.start, edit.end) + edit.text).includes('\n');
  return joined
    .reverse()
    .flatMap((edit) =>
      goesByLines && crossesLines(edit) ? lineByLine(text, edit) : stepsFor(text, stretches, edit),
    );
}

/** The same edit in parts, none of which reaches across one of `offsets`. */
export function cutAt(edit: Edit, offsets: number[]): Edit[] {
  const cuts = [...new Set(offsets.filter((at) => edit.start < at && at < edit.end))];
  return [edit.start, ...cuts].map((start, index) => ({
    start,
    end: cuts[index] ?? edit.end,
    text: index === 0 ? edit.text : '',
  }));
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
  const after = erasing(text, { start: over.end, end: edit.end });
  if (edit.text.includes('\n'))
    return [
      ...after,
      ...pasting(text, over.end, edit.text),
      ...erasing(text, { start: edit.start, end: over.end }),
    ];

  const typed = { ...over, text: edit.text };
  const typing =
    edit.start === edit.end ? outsideStyle(text, stretches, typed) : narrowed(text, typed);
  const isWholeLine =
    (text[typing.end] ?? '\n') === '\n' && (text[typing.start - 1] ?? '\n') === '\n';
  // With the last plain letter gone, the browser would type in the style of what follows.
  const isWholeStretch =
    chosen?.isStyled === false &&
    typing.start < typing.end &&
    !(text.slice(chosen.start, typing.start) + text.slice(typing.end, chosen.end)).trim();
  // Typing comes first, since an editor gives it the style of what was just erased.
  return [
    ...(isWholeLine || isWholeStretch ? typingThenErasing(typing) : [typing]),
    ...after.map((step) => shifted(step, growthOf(typing))),
    ...erasing(text, { start: edit.start, end: over.start }),
  ];
}

/** Editors differ on a paste that ends with a line break, so before more text it ends with a letter, which then goes. */
function pasting(text: string, at: number, lines: string): Edit[] {
  const paste = { start: at, end: at, text: lines };
  if (!lines.endsWith('\n') || (text[at] ?? '\n') === '\n') return [paste];
  const end = at + lines.length;
  return [
    { ...paste, text: `${lines}x` },
    { start: end, end: end + 1, text: '' },
  ];
}

/** Editors read a selection that ends at the start of a line as ending on the line before, so each last break is a step. */
function erasing(text: string, { start, end }: Span): Edit[] {
  const steps: Edit[] = [];
  let last = end;
  for (; last > start && text[last - 1] === '\n'; last--)
    steps.push({ start: last - 1, end: last, text: '' });
  return last > start ? [...steps, { start, end: last, text: '' }] : steps;
}

/** In a block editor, no selection and no typing may cross a line's end. */
function lineByLine(text: string, step: Edit): Edit[] {
  const removed = text.slice(step.start, step.end);
  const erasures = spansOf(removed, /\n|[^\n]+/g).map((span) =>
    shifted({ ...span, text: '' }, step.start),
  );
  const additions = [...step.text.matchAll(/\n|[^\n]+/g)].map(({ 0: piece, index }) =>
    shifted({ start: index, end: index, text: piece }, step.start),
  );
  return [...erasures.reverse(), ...additions];
}

/** Removing lines with the break before them leaves the next line its own kind, such as a list item. */
function wholeLines(text: string, span: Span): Span {
  return text[span.start - 1] === '\n' && text[span.end - 1] === '\n' ? shifted(span, -1) : span;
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
  const old = text.slice(edit.start, edit.end);
  const step = singleEdit(old, edit.text);
  // A lone letter tells the writer nothing of how the editor works, so it takes the one before it along.
  const before =
    step.start === step.end && step.start > 1 && /\w/.test(old.charAt(step.start - 1))
      ? old.charAt(step.start - 1)
      : '';
  return shifted(
    { ...step, start: step.start - before.length, text: before + step.text },
    edit.start,
  );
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
