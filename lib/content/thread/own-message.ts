import { ancestorsOf, parentOf } from '../dom';
import { channelsOf } from './visible-text';

const OUTGOING_CLASS =
  /(?:^|\s)(?:out|own|me|self|sent|mine|outgoing)(?:\s|$)|(?:message|msg|bubble|chat|is|from|by)[-_]+(?:out|own|me|self|sent|mine|outgoing)\b|\b(?:outgoing|own[-_]message|my[-_]message)/i;
const OUTGOING_DATA =
  '[data-direction^=out],[data-outgoing=true],[data-is-own=true],[data-own=true],[data-from-me=true],[data-message-author-role=user],[data-author=me],[data-sender=me]';
const SMALLEST_INDENT = 48;

/** Whether the page clearly marks a message as sent by the user. */
export function looksOutgoing(message: HTMLElement): boolean {
  const bubble = bubbleOf(message);
  const inside = bubble ? ancestorsOf(bubble).filter((each) => message.contains(each)) : [message];
  const isMarked = (element: HTMLElement): boolean =>
    OUTGOING_CLASS.test(element.getAttribute('class') ?? '') || element.matches(OUTGOING_DATA);
  const group = parentOf(message);
  return (
    inside.some(isMarked) ||
    (!!group && isMarked(group)) ||
    (!!bubble && hugsFarSide(bubble, message))
  );
}

export const namesTheUser = (author: string): boolean =>
  /^(?:you|me)$|\((?:you|me)\)$/i.test(author.trim());

/** The painted box around the message's words. */
function bubbleOf(message: HTMLElement): HTMLElement | undefined {
  const length = message.textContent.trim().length;
  return [message, ...message.querySelectorAll<HTMLElement>('*')].findLast((element) => {
    if (element.textContent.trim().length * 2 < length) return false;
    const { backgroundColor, backgroundImage, display } = getComputedStyle(element);
    return (
      display !== 'inline' &&
      (channelsOf(backgroundColor)?.alpha !== 0 || backgroundImage !== 'none')
    );
  });
}

/** Chats put the user's bubbles at the side where lines end. An indented reply is as wide as its row. */
function hugsFarSide(bubble: HTMLElement, message: HTMLElement): boolean {
  const box = bubble.getBoundingClientRect();
  const row = ancestorsOf(bubble).find(
    (each) =>
      each.contains(message) && each.getBoundingClientRect().width > box.width + SMALLEST_INDENT,
  );
  if (
    !row ||
    (row !== message &&
      row !== parentOf(message) &&
      !row.contains(parentOf(message)?.previousElementSibling ?? null))
  )
    return false;
  const lane = row.getBoundingClientRect();
  const gaps = [box.left - lane.left, lane.right - box.right];
  const [near = 0, far = 0] = getComputedStyle(row).direction === 'rtl' ? gaps.reverse() : gaps;
  return (
    far < 64 &&
    near > far + Math.max(SMALLEST_INDENT, lane.width * 0.15) &&
    !ancestorsOf(message)
      .slice(1)
      .some((each) => each.className !== '' && each.className === message.className)
  );
}
