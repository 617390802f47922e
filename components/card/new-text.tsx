import { escapeRegExp } from 'es-toolkit';
import type { ComponentChildren } from 'preact';
import type { Finding } from '../../lib/text/review/finding';
import { breakable } from './breakable';

/** A text that has no diff, with what the model made up or left open marked in it. */
export function withDoubtsMarked(text: string, findings: Finding[]): ComponentChildren {
  const doubted = findings.flatMap((each) =>
    each.kind === 'unfounded' || each.kind === 'placeholder' ? escapeRegExp(each.text) : [],
  );
  if (doubted.length === 0) return breakable(text);
  const pattern = `(?<![\\p{Cased}\\d])(${doubted.sort((a, b) => b.length - a.length).join('|')})(?![.,:]?\\d)`;
  return text
    .split(new RegExp(pattern, 'u'))
    .map((part, index) =>
      index % 2 === 1 ? <mark key={index}>{breakable(part)}</mark> : breakable(part),
    );
}
