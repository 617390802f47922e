import { escapeRegExp } from 'es-toolkit';
import type { Draft } from './draft';
import type { Edit } from './edits';
import { isAlike } from './vocabulary';

// A picture or another object reaches the model as a label such as "[image: chart]". Only the object
// that is already in the field can stand for it, so a label must never be written.

const LABEL = /[[(<]\s?(?:image|img|picture|photo|item)\b[^\])>\n]{0,60}[\])>]/gi;

const labelsOf = ({ text, atoms }: Draft): string[] =>
  atoms.map(({ start, end }) => text.slice(start, end)).filter((label) => label.startsWith('['));

const nameIn = (label: string): string =>
  label.toLowerCase().replace(/image|img|picture|photo|[^\p{L}\d]/gu, '');

/** `result` with each label that the model spelt otherwise as the draft has it. */
export function withOwnLabels(draft: Draft, result: string): string {
  const labels = labelsOf(draft);
  if (labels.length === 0) return result;
  return result.replace(LABEL, (spelt) => {
    const candidates = [
      ...labels.filter((label) => nameIn(label) === nameIn(spelt)),
      ...labels.filter((label) => isAlike(nameIn(label), nameIn(spelt))),
    ];
    return draft.text.includes(spelt)
      ? spelt
      : (candidates[0] ?? (labels.length === 1 ? labels[0] : undefined) ?? spelt);
  });
}

/** The same edits, adding no label. */
export function withoutLabels(draft: Draft, edits: Edit[]): Edit[] {
  const labels = labelsOf(draft);
  if (labels.length === 0) return edits;
  const anyLabel = new RegExp(
    ` ?(?:${[...labels.map(escapeRegExp), LABEL.source].join('|')})`,
    'gi',
  );
  return edits.flatMap((edit) => {
    const rest = edit.text.replace(anyLabel, '');
    const text = rest.trim() || rest === edit.text ? rest : '';
    return text === '' && edit.start === edit.end ? [] : [{ ...edit, text }];
  });
}
