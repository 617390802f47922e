import { type Correction, isAboutSpelling } from '../../text/proofread/correction';
import { elementAt } from '../button/button-position';
import { ancestorsOf, isTextControl } from '../dom';
import type { Editor, Measured } from '../editors/editor';
import { editableAround } from '../field/fields';
import { clipped } from '../field/watch-position';
import { createOverlay, OVERLAY_TAG } from '../overlay';

// A page could read the Custom Highlight API. It could also measure a plain overlay, by its size or by
// its shifts of layout, so this one has a fixed size, takes no pointer, and is moved by transforms alone.
const CSS = `[popover]{inset:0;width:auto;height:auto;margin:0;border:0;padding:0;background:none;contain:strict;overflow:hidden;pointer-events:none;direction:ltr}
i,p{position:absolute;top:0;left:0;margin:0;box-sizing:border-box}
p{visibility:hidden}
i{height:4px;contain:strict;forced-color-adjust:none}
.spelling{background:radial-gradient(circle at 50% 0,#0000 1.2px,#e5382e 1.4px 2.5px,#0000 2.7px) 0 1.5px/8px 4px repeat-x,radial-gradient(circle at 50% 100%,#0000 1.2px,#e5382e 1.4px 2.5px,#0000 2.7px) 4px -2px/8px 4px repeat-x}
.grammar{border-top:1px solid #3b7cf6;border-bottom:1px solid #3b7cf6;height:3px}
@media print{i{display:none}}`;

export interface Drawn {
  mark: Correction;
  /** Of its words, as far as they are in view. */
  rect: DOMRect;
}

export interface Underlines {
  measure(editor: Editor): Measured | undefined;
  /** `looksForCover` also leaves out what a menu or the like lies over, which is too slow for each key. */
  draw(editor: Editor, measured: Measured, marks: Correction[], looksForCover: boolean): Drawn[];
}

export function createUnderlines(signal: AbortSignal): Underlines {
  const { layer, raise } = createOverlay(document, CSS, '', () => undefined, signal);
  const scratch = document.createElement('p');
  const lines: HTMLElement[] = [];
  let isOrdered = true;
  layer.ariaHidden = 'true';
  layer.append(scratch);

  return {
    measure(editor) {
      if (!layer.isConnected || !layer.matches(':popover-open')) raise(editor.field);
      return editor.measure?.(scratch);
    },
    draw({ field }, { rectsOf }, marks, looksForCover) {
      // In a table or in columns, a later word may stand higher than an earlier one.
      if (looksForCover && !isTextControl(field)) {
        const tops = marks.flatMap((mark) => rectsOf(mark)[0] ?? []);
        isOrdered = tops.every(({ bottom }, at) => bottom > (tops[at - 1]?.top ?? -Infinity));
      }
      const drawn = marks.length > 0 ? inView(field, marks, rectsOf, isOrdered) : [];
      const shown = looksForCover ? drawn.filter(({ rect }) => !isCovered(field, rect)) : drawn;
      const zoom = layer.currentCSSZoom || 1;
      for (const line of lines.splice(shown.length)) line.remove();
      for (const [index, { mark, rect }] of shown.entries()) {
        const line = lines[index] ?? layer.appendChild(document.createElement('i'));
        lines[index] = line;
        const kind = isAboutSpelling(mark) ? 'spelling' : 'grammar';
        if (line.className !== kind) line.className = kind;
        line.style.width = `${Math.round(rect.width / zoom)}px`;
        line.style.translate = `${Math.round(rect.left / zoom)}px ${Math.round(rect.bottom / zoom) - 2}px`;
      }
      return shown;
    },
  };
}

function inView(
  field: HTMLElement,
  marks: Correction[],
  rectsOf: Measured['rectsOf'],
  isOrdered: boolean,
): Drawn[] {
  const clip = clipped(field, {
    top: -Infinity,
    right: Infinity,
    bottom: Infinity,
    left: -Infinity,
  });
  // A long draft may have hundreds of marks, of which few are in view.
  let [low, high] = [0, isOrdered ? marks.length : 0];
  while (low < high) {
    const middle = (low + high) >> 1;
    const mark = marks[middle];
    const bottom = (mark && rectsOf(mark).at(-1)?.bottom) ?? Infinity;
    if (bottom < clip.top) low = middle + 1;
    else high = middle;
  }
  const drawn: Drawn[] = [];
  for (const mark of marks.slice(low)) {
    const rects = rectsOf(mark);
    if (isOrdered && (rects[0]?.top ?? -Infinity) > clip.bottom) break;
    for (const rect of rects) {
      const { top, bottom, height } = rect;
      const [left, right] = [Math.max(rect.left, clip.left), Math.min(rect.right, clip.right)];
      if (right - left > 1 && bottom - 2 > clip.top && bottom <= clip.bottom + 1)
        drawn.push({ mark, rect: new DOMRect(left, top, right - left, height) });
    }
  }
  return drawn;
}

function isCovered(field: HTMLElement, { left, width, bottom }: DOMRect): boolean {
  if (document.elementFromPoint(left + width / 2, bottom - 3)?.localName === OVERLAY_TAG)
    return true;
  const top = elementAt(document, left + width / 2, bottom - 3);
  if (!(top instanceof HTMLElement) || editableAround(top) || top.contains(field)) return false;
  // An editor may lay a clear sheet over its text, for its placeholder or its selection.
  const own = new Set(ancestorsOf(field));
  return ancestorsOf(top).some(
    (each) => !own.has(each) && getComputedStyle(each).backgroundColor !== 'rgba(0, 0, 0, 0)',
  );
}

/** The same underlines for the same marks, if an edit has moved neither the outermost ones nor those beside it. */
export function unmoved(
  drawn: Drawn[],
  before: Correction[],
  after: Correction[],
  editAt: number,
  { rectsOf }: Measured,
): Drawn[] | null {
  if (before.length !== after.length || drawn.length === 0) return null;
  const successors = new Map(before.map((mark, at) => [mark, after[at] ?? mark]));
  const kept = drawn.map(({ mark, rect }) => ({ mark: successors.get(mark) ?? mark, rect }));
  const next = kept.findIndex(({ mark }) => mark.start >= editAt);
  const staysPut = ({ mark, rect }: Drawn): boolean =>
    rectsOf(mark).some(({ x, y }) => x === rect.x && y === rect.y);
  return [...new Set([kept[0], kept[next - 1], kept[next], kept.at(-1)])].every(
    (each) => !each || staysPut(each),
  )
    ? kept
    : null;
}
