import type { ComponentChildren } from 'preact';

/** The browser's time to wrap a word grows with the square of its length, so a huge one gets places to break. */
export function breakable(text: string): ComponentChildren {
  const parts = text.split(/(\S{400})/u);
  if (parts.length === 1) return text;
  return parts.flatMap((part, index) => (index % 2 === 1 ? [part, <wbr key={index} />] : part));
}
