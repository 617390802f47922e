import { uniq } from 'es-toolkit';
import { namesTheUser, signedInName } from '../../text/mail/bylines';
import { ancestorsOf } from '../dom';
import type { PageMessage } from './messages';
import { sharedDepth } from './pieces';

// What a page itself says of which messages are the user's.

const SMALLEST_SHIFT = 48;
/** Leaves room for a portrait. */
const WIDEST_FAR_GAP = 100;
const OWN_WORD = /(?:^|[-_ ])(?:self|me|own|mine|outgoing)(?= |$)/i;
/** Beside a bot, "user" is the user. Among people, each is one. */
const USER_WORD = /(?:^|[-_ ])user(?:[-_]message)?(?= |$)/i;
const MOST_NODES_IN_A_MENU = 400;

export interface Side {
  /** How far its row starts from the side where lines start. */
  indent: number;
  /** Chats put the user's bubbles at the side where lines end. */
  isFar: boolean;
}

export function sidesOf(messages: PageMessage[]): Side[] {
  const [first, last] = [messages[0]?.body[0], messages.at(-1)?.body[0]];
  if (!first || !last) return [];
  const isNamed = messages.some(({ name }) => name);
  const widest = Math.max(
    ...messages.map(({ bubble, body }) => (bubble ?? body[0].block).offsetWidth),
  );
  const lane =
    first.chain
      .slice(0, sharedDepth(first, last))
      .findLast(({ offsetWidth }) => offsetWidth >= widest + (isNamed ? 0 : SMALLEST_SHIFT)) ??
    document.body;
  const outer = lane.getBoundingClientRect();
  const isRtl = getComputedStyle(lane).direction === 'rtl';
  const gapsOf = (box: DOMRect): { near: number; far: number } => {
    const [left, right] = [box.left - outer.left, outer.right - box.right];
    return isRtl ? { near: right, far: left } : { near: left, far: right };
  };

  const gaps = messages.map(({ body: [piece], bubble, name }) => {
    const words = document.createRange();
    words.selectNodeContents(piece.block);
    const drawn = words.getBoundingClientRect();
    const isEndAligned = !isRtl && /^(?:end|right)$/.test(getComputedStyle(piece.block).textAlign);
    const box = isEndAligned && !bubble ? drawn : (bubble ?? piece.block).getBoundingClientRect();
    // An indented reply is not snug: it is as wide as its row.
    const isSnug = box.width < outer.width * (bubble && drawn.width > box.width * 0.7 ? 0.86 : 0.6);
    const label = name?.piece.element.getBoundingClientRect();
    const isBeside = label && label.top < box.bottom && box.top < label.bottom;
    const whole = name && piece.chain[sharedDepth(name.piece, piece) - 1];
    return {
      near: gapsOf(box).near,
      far: Math.min(gapsOf(box).far, isBeside ? gapsOf(label).far : Infinity),
      isSnug: isSnug && (!!bubble || !name || isEndAligned),
      indent: gapsOf(whole?.offsetWidth ? whole.getBoundingClientRect() : box).near,
    };
  });
  const leastGap = isNamed ? Math.min(...gaps.map(({ near }) => near)) : 0;
  return gaps.map(({ near, far, isSnug, indent }) => ({
    indent,
    isFar: isSnug && far < WIDEST_FAR_GAP && near > Math.max(far, leastGap) + SMALLEST_SHIFT,
  }));
}

/** The row's name, its classes, its data or its accessible name say that it is the user's. */
export function isMarkedOwn({ element, body: [{ chain }], name }: PageMessage): boolean {
  const around = [...chain.slice(chain.indexOf(element)), ...(name?.piece.chain.slice(-2) ?? [])];
  const marks = around.flatMap(({ attributes }) =>
    [...attributes].flatMap(({ name: key, value }) => {
      if (key === 'class' || (key === 'aria-label' && / from \S+$/.test(value))) return value;
      if (!key.startsWith('data-') || value.length > 30) return [];
      return value === 'true' ? key : value;
    }),
  );
  return (
    namesTheUser(name?.text ?? '') ||
    marks.some((mark) => OWN_WORD.test(mark) || (!name && USER_WORD.test(mark)))
  );
}

/** The names under which the user is signed in, or sends from the form around `box`. */
export function userNames(box: HTMLElement | null): string[] {
  const form = box?.closest('form');
  const menus = [
    document.body,
    ...document.querySelectorAll('header,nav,[role=banner],[role=menu]'),
  ].slice(0, 12);
  const senders = [...(form?.querySelectorAll('select') ?? [])].flatMap(
    ({ selectedOptions }) =>
      /^"?(.+?)"? <\S+@\S+>$/.exec(selectedOptions[0]?.text ?? '')?.[1] ?? [],
  );
  return [
    ...[...menus, ...document.forms]
      .slice(0, 24)
      .flatMap((menu) => signedInName(wordsOf(menu)) ?? []),
    ...senders,
  ];
}

/** Its start, with a line for each text, whether or not its menu is open. */
function wordsOf(menu: Element): string {
  const walker = document.createTreeWalker(menu, NodeFilter.SHOW_TEXT);
  const lines: string[] = [];
  while (lines.length < MOST_NODES_IN_A_MENU && walker.nextNode())
    lines.push(walker.currentNode.textContent ?? '');
  return lines.join('\n');
}

/** Many pages show the user's portrait beside the box. Whoever alone has the same one is the user. */
export function nameByPortrait(box: HTMLElement, messages: PageMessage[]): string[] {
  const composer = ancestorsOf(box).findLast(
    (each) => !messages.some(({ body }) => body[0].chain.includes(each)),
  );
  const pictureOf = (image: Element): string => image.getAttribute('src')?.split('?')[0] ?? '';
  const pictures = [...(composer?.querySelectorAll('img[src]') ?? [])].map(pictureOf);
  const named = messages.filter(({ name }) => name);
  const wearers = named.filter(({ pieces }) =>
    pieces.some(({ element, isPortrait }) => isPortrait && pictures.includes(pictureOf(element))),
  );
  const names = uniq(wearers.map(({ name }) => name?.text ?? ''));
  // One picture for everybody is a stand-in, and tells nothing.
  return names.length === 1 && wearers.length < named.length ? names : [];
}
