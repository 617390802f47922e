import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { takeSelection } from '../lib/settings/left-selection';
import { startInOwnPage } from './own-page';
import { useLoaded } from './use-loaded';

/** Shows a text that was selected where no content script runs, and opens the card on it. */
export function ReaderPage(): VNode {
  const selection = useLoaded(() => takeSelection(location.hash.slice(1)), []);
  const quote = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (!selection || !quote.current) return;
    const { reading } = selection;
    getSelection()?.selectAllChildren(quote.current);
    const onlyIfFocused = false;
    void startInOwnPage().run(
      reading ? { type: 'read', reading, onlyIfFocused } : { type: 'reply', onlyIfFocused },
    );
  }, [selection]);
  return (
    <main>
      <p class="selection" dir="auto" ref={quote}>
        {selection?.text}
      </p>
    </main>
  );
}
