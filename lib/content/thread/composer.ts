import { ancestorsOf, isElement, shadowRootOf } from '../dom';
import { EDITABLE, editableAround, isSpeck, isUsable } from '../fields';

const COMPOSER_NAME = /message|reply|comment|compos|chat|write|type|answer|respon/i;

/** The box in which to answer `message`: the nearest in the page's structure, then the most fitting. */
export function findComposer(message: HTMLElement | null): HTMLElement | null {
  const around = message ? ancestorsOf(message) : [];
  const rank = (field: HTMLElement): number[] => {
    const shared = ancestorsOf(field).find((each) => around.includes(each));
    const isBefore =
      !!message && field.getBoundingClientRect().bottom <= message.getBoundingClientRect().top;
    return [
      shared ? around.indexOf(shared) : 0,
      Number(field.localName === 'input'),
      Number(isBefore),
      Number(!isNamedLikeComposer(field)),
    ];
  };
  const ranked = fieldsIn(document)
    .filter(
      (field) =>
        !around.includes(field) &&
        isUsable(field) &&
        !isSpeck(field) &&
        field.checkVisibility({ visibilityProperty: true }),
    )
    // A one-line input may be a subject, a name or a filter, and has to say that it is none of them.
    .filter((field) => field.localName !== 'input' || isNamedLikeComposer(field))
    .map((field) => ({ field, rank: rank(field) }));
  ranked.sort(
    (a, b) => a.rank.map((value, index) => value - (b.rank[index] ?? 0)).find(Boolean) ?? 0,
  );
  return ranked[0]?.field ?? null;
}

function isNamedLikeComposer(field: HTMLElement): boolean {
  const name = ['placeholder', 'aria-label', 'name', 'id', 'class']
    .map((attribute) => field.getAttribute(attribute))
    .join(' ');
  return COMPOSER_NAME.test(name) && !/subject|filter|find/i.test(name);
}

function fieldsIn(root: Document | ShadowRoot): HTMLElement[] {
  if (root === document && document.designMode === 'on') return [document.body];
  return [...root.querySelectorAll('*')].filter(isElement).flatMap((element) => {
    // Asking each of a page's elements for a closed root is slow, and hosts look childless or custom.
    const inner =
      element.localName.includes('-') || !element.firstChild
        ? shadowRootOf(element)
        : element.shadowRoot;
    if (inner) return fieldsIn(inner);
    return element.matches(EDITABLE) && editableAround(element) === element ? [element] : [];
  });
}
