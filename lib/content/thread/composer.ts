import { debounce } from 'es-toolkit';
import { ancestorsOf, isElement, onAbort } from '../dom';
import { EDITABLE, editableAround, isNamedLikeComposer, isSpeck, isUsable } from '../field/fields';
import { timeSlicer } from '../next-task';
import { OVERLAY_TAG } from '../overlay';
import { openRootOf } from '../visible/visible-text';
import { areAlike } from './rows';

const SETTLE_MILLISECONDS = 60;
/** A page may fetch its reply form after the click that asks for it. */
const LONGEST_OPENING_MILLISECONDS = 10_000;

/** Where a message is, and where the others of its conversation are. */
export interface MessagePlace {
  element: HTMLElement;
  others: HTMLElement[];
}

/** The box in which to answer a message: the nearest in the page's structure, then the most fitting. */
export async function findComposer(place: MessagePlace | null): Promise<HTMLElement | null> {
  const around = place ? ancestorsOf(place.element) : [];
  const rank = (field: HTMLElement): number[] => {
    const shared = ancestorsOf(field).find((each) => around.includes(each));
    const isBefore =
      !!place && field.getBoundingClientRect().bottom <= place.element.getBoundingClientRect().top;
    return [
      shared ? around.indexOf(shared) : 0,
      Number(field.localName === 'input'),
      Number(isBefore),
      Number(!isNamedLikeComposer(field)),
    ];
  };
  const ranked = (await fieldsIn(document, timeSlicer()))
    .filter(
      (field) =>
        isUsable(field) && !isSpeck(field) && field.checkVisibility({ visibilityProperty: true }),
    )
    .filter(mayCompose)
    .filter((field) => !place || !answersAnother(field, place))
    .map((field) => ({ field, rank: rank(field) }));
  ranked.sort(
    (a, b) => a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0,
  );
  return ranked[0]?.field ?? null;
}

/** A box inside another message, or inside another post of a feed, is for answering that one. */
function answersAnother(field: HTMLElement, { element, others }: MessagePlace): boolean {
  const [chain, around] = [ancestorsOf(field), ancestorsOf(element)];
  if (others.some((other) => chain.includes(other) && !around.includes(other))) return true;
  const at = chain.findIndex((each) => around.includes(each));
  const [theirs, ours] = [
    chain[at - 1],
    around[around.findIndex((each) => chain.includes(each)) - 1],
  ];
  return (
    !!theirs &&
    !!ours &&
    theirs.matches('article,[role=article]') &&
    areAlike(theirs, ours) &&
    theirs.textContent.length > field.textContent.length + 40
  );
}

/** Tells of each box that appears and suits the message better than the last, as when the user clicks its Reply. */
export function watchForComposer(
  place: MessagePlace,
  first: HTMLElement | null,
  onFound: (composer: HTMLElement) => void,
  signal: AbortSignal,
): void {
  let current = first;
  // Only after a click or a key, so that a page cannot draw the reply to a box of its choosing.
  const observer = new MutationObserver(() => look());
  const look = debounce(
    async () => {
      const found = await findComposer(place);
      if (!found || found === current || signal.aborted) return;
      current = found;
      observer.disconnect();
      onFound(found);
    },
    SETTLE_MILLISECONDS,
    { signal },
  );
  const stopLooking = debounce(() => observer.disconnect(), LONGEST_OPENING_MILLISECONDS, {
    signal,
  });
  for (const type of ['click', 'keydown'])
    addEventListener(
      type,
      (event) => {
        const isOurs = event
          .composedPath()
          .some(
            (each) =>
              each === current || (each instanceof Element && each.localName === OVERLAY_TAG),
          );
        if (!event.isTrusted || isOurs || !place.element.isConnected) return;
        observer.observe(document, { childList: true, subtree: true });
        look();
        stopLooking();
      },
      { capture: true, signal },
    );
  onAbort(signal, () => observer.disconnect());
}

/** A one-line input may be a subject, a name or a filter, and has to say that it is none of them. */
export const mayCompose = (field: HTMLElement): boolean =>
  field.localName !== 'input' || isNamedLikeComposer(field);

async function fieldsIn(
  root: Document | ShadowRoot,
  breathe: () => Promise<void>,
): Promise<HTMLElement[]> {
  if (root === document && document.designMode === 'on') return [document.body];
  const fields: HTMLElement[] = [];
  let count = 0;
  for (const element of root.querySelectorAll('*')) {
    if (++count % 200 === 0) await breathe();
    if (!isElement(element)) continue;
    const inner = openRootOf(element);
    if (inner) fields.push(...(await fieldsIn(inner, breathe)));
    else if (element.matches(EDITABLE) && editableAround(element) === element) fields.push(element);
  }
  return fields;
}
