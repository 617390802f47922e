import type { CardKey } from '../../messages/between-frames';

/** Alt with an arrow moves a reply to another message. */
export function cardKeyOf({ key, altKey }: KeyboardEvent, isReply: boolean): CardKey | null {
  if (altKey) return isReply && (key === 'ArrowUp' || key === 'ArrowDown') ? key : null;
  return key === 'Enter' || key === 'Escape' || key === 'Tab' ? key : null;
}
