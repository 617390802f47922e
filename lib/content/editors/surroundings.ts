import { ancestorsOf, isText } from '../dom';
import { anchorOf } from '../field/fields';

// Chat apps keep one box for all conversations. Which one it belongs to shows only in what is around it.

const MOST_SAMPLES = 6;
const FARTHEST_NODE = 600;
const HEADING = ':is(h1,h2,h3,[role=heading]):not([contenteditable],[contenteditable] *)';
const NOT_CONVERSATION =
  'button,[role=button],[role=toolbar],[role=status],[role=alert],[aria-live]:not([role=log]),label,time,textarea,script,style,[contenteditable]';

/** Counters and clocks change by themselves. */
const steady = (text: string | null | undefined): string =>
  (text ?? '').replace(/[\d\s]+/g, ' ').trim();

/** Notes what is around a field. The result tells whether the field has since moved to another conversation. */
export function noteSurroundings(field: HTMLElement): () => boolean {
  const anchor = anchorOf(field);
  const page = anchor.ownerDocument;
  const heading = headingOver(anchor);
  // Mail apps note the id of a saved draft after a "?" in the fragment.
  const names = (): string =>
    [
      page.location.href.replace(/(#[^?]*)\?.*/, '$1'),
      steady(heading && (heading.checkVisibility() ? heading : headingOver(anchor))?.textContent),
    ].join('\n');
  // An editor may drop or swap its own label as it fills, so only that of a text control counts.
  const label = (): string =>
    field.isContentEditable
      ? ''
      : steady(`${field.ariaLabel} ${field.getAttribute('placeholder')}`);
  const noted = { names: names(), label: label() };
  const samples = textBefore(anchor).map((node) => ({ node, words: steady(node.data) }));

  return () => {
    if (names() !== noted.names || label() !== noted.label) return true;
    const moved = samples.filter(
      ({ node, words }) => !isShown(node) || steady(node.data) !== words,
    );
    if (moved.length === 0 || moved.length * 2 < samples.length) return false;
    // A page that is drawn anew has the same words in other nodes.
    // biome-ignore lint/performance/useDomNodeTextContent: a hidden conversation must not count.
    const shown = steady(page.body.innerText).toLowerCase();
    return (
      moved.filter(({ words }) => !shown.includes(words.toLowerCase())).length * 2 >= samples.length
    );
  };
}

/** One in a panel beside the box is about something else, such as the block that has the caret. */
function headingOver(anchor: HTMLElement): HTMLElement | undefined {
  const box = anchor.getBoundingClientRect();
  const isOver = (heading: HTMLElement): boolean => {
    const panel = ancestorsOf(heading).findLast((each) => !each.contains(anchor)) ?? heading;
    const { top, left, right, width } = panel.getBoundingClientRect();
    return width > 0 && top < box.top && left < box.right && right > box.left;
  };
  for (const around of ancestorsOf(anchor).slice(1)) {
    const heading = [...around.querySelectorAll<HTMLElement>(HEADING)]
      .slice(0, MOST_SAMPLES)
      .find(isOver);
    if (heading) return heading;
  }
  return undefined;
}

const isShown = (node: Text): boolean => node.parentElement?.checkVisibility() === true;

function textBefore(anchor: HTMLElement): Text[] {
  const walker = anchor.ownerDocument.createTreeWalker(anchor.getRootNode(), NodeFilter.SHOW_TEXT);
  walker.currentNode = anchor;
  const found: Text[] = [];
  for (let count = 0; count < FARTHEST_NODE && found.length < MOST_SAMPLES; count++) {
    const node = walker.previousNode();
    if (!node || !isText(node)) break;
    // "Dana is typing…" comes and goes.
    const isWords = /\p{L}{3}/u.test(node.data) && !/(?:…|\.\.\.)\s*$/.test(node.data);
    const isBesideField =
      anchor.parentElement?.contains(node) && anchor.parentElement.childElementCount < 3;
    if (
      isWords &&
      !isBesideField &&
      isShown(node) &&
      !node.parentElement?.closest(NOT_CONVERSATION)
    )
      found.push(node);
  }
  return found;
}
