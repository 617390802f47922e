import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext } from 'preact/hooks';

/** `window.find` lets a page search even a closed shadow root, but not generated content. */
export const IsSealed = createContext(false);

function Words({ text }: { text: string }): VNode {
  if (useContext(IsSealed)) return <span class="sealed" data-text={text} />;
  // The browser's time to wrap a word grows with the square of its length, so a huge one gets places to break.
  const parts = text.split(/(\S{400})/u);
  return (
    <>
      {parts.length === 1
        ? text
        : parts.flatMap((part, index) => (index % 2 === 1 ? [part, <wbr key={index} />] : part))}
    </>
  );
}

/** Words of the model's, or of the user's. */
export const breakable = (text: string): ComponentChildren => text && <Words text={text} />;
