import { ancestorsOf } from '../dom';
import { isUsable } from '../field/fields';

// A block editor gives each paragraph an editable element of its own. To a writer they are one text.

const HOST = '[contenteditable]:not([contenteditable=false])';
const DEEPEST_WRAPPING = 4;
const WIDEST_GAP = 80;

export const isParagraph = (host: HTMLElement): boolean => /^(?:p|h[1-6])$/.test(host.localName);

/** A lone block cannot be told from a chat's box, where Enter sends, unless WordPress or Editor.js has marked it. */
export const isMarkedAsBlock = (host: HTMLElement): boolean =>
  host.matches('[data-block],.cdx-block');

/** A box of a form has a border, or paragraphs of its own inside. */
function isBlock(host: HTMLElement): boolean {
  return (
    isUsable(host) &&
    !host.querySelector('p,div,ul,ol') &&
    Number.parseFloat(getComputedStyle(host).borderBottomWidth) === 0
  );
}

/** The one editable element that a wrapper is there for. */
function hostIn(wrapper: Element | null): HTMLElement | undefined {
  const hosts = wrapper?.matches(HOST) ? [wrapper] : [...(wrapper?.querySelectorAll(HOST) ?? [])];
  const [host] = hosts;
  const isAlone = hosts.length === 1 && wrapper?.textContent.trim() === host?.textContent.trim();
  return isAlone && host instanceof HTMLElement && isBlock(host) ? host : undefined;
}

/** The unbroken run of text blocks around `host`, in order. Most editors have just the one. */
export function blocksAround(host: HTMLElement): HTMLElement[] {
  if (!host.isConnected || host === document.body || !isBlock(host)) return [host];
  for (const wrapper of ancestorsOf(host).slice(0, DEEPEST_WRAPPING)) {
    if (hostIn(wrapper) !== host) break;
    const walk = (way: 'previousElementSibling' | 'nextElementSibling'): HTMLElement[] => {
      const found: HTMLElement[] = [];
      for (let other = wrapper[way]; other; other = other[way]) {
        const block = hostIn(other);
        const isOfKind = other.classList[0] === wrapper.classList[0];
        if (!block || !isOfKind || !isStacked(block, found.at(-1) ?? host)) break;
        found.push(block);
      }
      return found;
    };
    const run = [...walk('previousElementSibling').reverse(), host, ...walk('nextElementSibling')];
    if (run.length > 1) return run;
  }
  return [host];
}

function isStacked(one: HTMLElement, other: HTMLElement): boolean {
  // WordPress slides its blocks into place, so for a moment they overlap.
  if (isMarkedAsBlock(one)) return true;
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  const gap = Math.max(a.top - b.bottom, b.top - a.bottom);
  return gap > -2 && gap < WIDEST_GAP && a.left < b.right && b.left < a.right;
}

/** Keeps track of a run while its editor splits, joins and replaces the blocks. */
export function followBlocks(first: HTMLElement): () => HTMLElement[] {
  let known = blocksAround(first);
  const containers = ancestorsOf(first).slice(1, DEEPEST_WRAPPING + 1);
  const strangers = new Set(containers.at(-1)?.querySelectorAll(HOST));
  return () => {
    const isNew = (host: HTMLElement): boolean => !strangers.has(host) && isBlock(host);
    const anchor =
      known.find((host) => host.isConnected) ??
      [
        ...(containers.find((each) => each.isConnected)?.querySelectorAll<HTMLElement>(HOST) ?? []),
      ].find(isNew);
    if (anchor) known = blocksAround(anchor);
    return known;
  };
}

/** A block editor learns from the mouse which block its keys are for. */
export function enterBlock(block: HTMLElement): void {
  for (const name of ['mousedown', 'mouseup'])
    block.dispatchEvent(new MouseEvent(name, { bubbles: true, composed: true }));
  block.focus({ preventScroll: true });
}

/** Block editors read a block's markup when it changes, so putting the old markup back restores it. */
export function snapshotOf(blocks: HTMLElement[]): (now: HTMLElement[]) => void {
  const copies = blocks.map((block) => ({
    markup: block.innerHTML,
    nodes: [...block.childNodes].map((node) => node.cloneNode(true)),
  }));
  return (now) => {
    if (now.length !== copies.length) return;
    now.forEach((block, index) => {
      const { markup, nodes = [] } = copies[index] ?? {};
      if (block.innerHTML === markup || !markup?.includes('<')) return;
      enterBlock(block);
      block.replaceChildren(...nodes.map((node) => node.cloneNode(true)));
      // With the caret at the start, no text counts as just typed.
      getSelection()?.collapse(block, 0);
      block.dispatchEvent(
        new InputEvent('input', { bubbles: true, inputType: 'insertReplacementText' }),
      );
    });
  };
}
