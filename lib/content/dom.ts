import { browser } from 'wxt/browser';

const NODE_TYPE = { element: 1, text: 3, fragment: 11 };

// `instanceof` fails for nodes of another frame, so these go by what a node is.
export const isElement = (node: Node): node is HTMLElement => node.nodeType === NODE_TYPE.element;
export const isText = (node: Node): node is Text => node.nodeType === NODE_TYPE.text;
export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === NODE_TYPE.fragment;
export const isFrame = (element: Element): boolean => /^i?frame$/.test(element.localName);

export type TextControl = HTMLTextAreaElement | HTMLInputElement;

export function isTextControl(element: Element): element is TextControl {
  return element.localName === 'textarea' || element.localName === 'input';
}

/** Extensions may look into closed roots, in a different way in each browser. */
export function shadowRootOf(
  element: Element & { openOrClosedShadowRoot?: ShadowRoot | null },
): ShadowRoot | null {
  // Firefox would also hand out the browser's own roots.
  if (/^(?:input|textarea|select|video|audio|details|sparkdraft-ui)$/.test(element.localName))
    return null;
  if (import.meta.env.FIREFOX) return element.openOrClosedShadowRoot ?? element.shadowRoot;
  return (
    element.shadowRoot ??
    (element instanceof HTMLElement && browser.runtime?.id
      ? browser.dom.openOrClosedShadowRoot(element)
      : null)
  );
}

/** The parent as the page is drawn: through slots and out of shadow roots. */
export function parentOf(node: Node): HTMLElement | null {
  const parent = ((isElement(node) || isText(node)) && node.assignedSlot) || node.parentNode;
  const element = parent && isShadowRoot(parent) ? parent.host : parent;
  return element && isElement(element) ? element : null;
}

export function ancestorsOf(element: HTMLElement): HTMLElement[] {
  const chain: HTMLElement[] = [];
  for (let next: HTMLElement | null = element; next; next = parentOf(next)) chain.push(next);
  return chain;
}

export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | null {
  const active = root.activeElement;
  if (!active || !isElement(active)) return null;
  const inner = shadowRootOf(active);
  return (inner && focusedElement(inner)) ?? active;
}

/** A controller that also aborts with `parent`, and leaves no listener behind on it. */
export function childController(parent: AbortSignal): AbortController {
  const child = new AbortController();
  parent.addEventListener('abort', () => child.abort(), { signal: child.signal });
  return child;
}

export function onAbort(signal: AbortSignal, cleanUp: () => void): void {
  signal.addEventListener('abort', cleanUp, { once: true });
}
