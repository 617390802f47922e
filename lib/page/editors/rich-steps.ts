import { type Edit, joinEdits, type Span, shifted, singleEdit } from '../../draft/edits';

/** A stretch of text in one style. */
export interface Stretch extends Span {
  isStyled: boolean;
}

/**
 * Breaks edits into the three steps that every editor takes the same way: typing inside one
 * stretch, erasing, and breaking a line. Last first, so that each step's offsets still hold.
 */
export function planSteps(text: string, stretches: Stretch[], edits: Edit[]): Edit[] {
  const home = (span: Span): Stretch | undefined =>
    stretches.find(({ start, end }) => start <= span.start && span.end <= end);
  const joined = joinEdits(
    text,
    edits,
    (first, second) =>
      !`${first.text}${second.text}`.includes('\n') &&
      home({ start: first.start, end: second.end }) !== undefined,
  );
  return joined.reverse().flatMap((edit) => stepsFor(text, stretches, edit));
}

function stepsFor(text: string, stretches: Stretch[], edit: Edit): Edit[] {
  const covered = stretches.filter(({ start, end }) => start < edit.end && edit.start < end);
  // New words take the style of those that they are typed over, so plain ones are the better choice.
  const chosen = edit.text ? (covered.find(({ isStyled }) => !isStyled) ?? covered[0]) : undefined;
  const over: Span = chosen
    ? { start: Math.max(chosen.start, edit.start), end: Math.min(chosen.end, edit.end) }
    : { start: edit.start, end: edit.start };
  const [firstLine = '', ...moreLines] = edit.text.split('\n');

  const steps: Edit[] = [{ start: over.end, end: edit.end, text: '' }];
  const typed = { ...over, text: firstLine };
  const mayReachOut = moreLines.length === 0 && edit.start === edit.end;
  steps.push(mayReachOut ? outsideStyle(text, stretches, typed) : narrowed(text, typed));
  let caret = over.start + firstLine.length;
  for (const line of moreLines) {
    steps.push(
      { start: caret, end: caret, text: '\n' },
      { start: caret + 1, end: caret + 1, text: line },
    );
    caret += 1 + line.length;
  }
  steps.push({ start: edit.start, end: over.start, text: '' });
  return steps.filter((step) => step.start < step.end || step.text);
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
