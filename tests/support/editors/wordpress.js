import {
  BlockEditorKeyboardShortcuts,
  BlockEditorProvider,
  BlockList,
  BlockTools,
  RichText,
  useBlockProps,
  WritingFlow,
} from '@wordpress/block-editor';
import { createBlock, registerBlockType, setDefaultBlockName } from '@wordpress/blocks';
import { createElement as h, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { fromHtml, initial, mount, publish, toHtml } from './shared/harness.js';

// The editor is WordPress's own. Its library of blocks is far too large, so this stands in for the paragraph block.
registerBlockType('core/paragraph', {
  apiVersion: 3,
  title: 'Paragraph',
  category: 'text',
  attributes: {
    content: { type: 'rich-text', source: 'rich-text', selector: 'p', role: 'content' },
  },
  supports: { splitting: true },
  merge: (first, second) => ({ content: `${first.content ?? ''}${second.content ?? ''}` }),
  edit: function Paragraph({ attributes, setAttributes, mergeBlocks, onReplace, onRemove }) {
    return h(RichText, {
      ...useBlockProps(),
      identifier: 'content',
      tagName: 'p',
      value: attributes.content,
      onChange: (content) => setAttributes({ content }),
      onMerge: mergeBlocks,
      onReplace,
      onRemove,
    });
  },
  save: ({ attributes }) => h('p', null, h(RichText.Content, { value: attributes.content })),
});
setDefaultBlockName('core/paragraph');

let state = initial.map((block) =>
  createBlock('core/paragraph', { content: toHtml([block], { blank: '' }).slice(3, -4) }),
);
const model = () =>
  fromHtml(
    state.map(({ attributes }) => `<p>${String(attributes.content) || '<br>'}</p>`).join(''),
  );

function Editor() {
  const [value, setValue] = useState(state);
  state = value;
  useEffect(() => {
    const look = () => {
      const field = mount.querySelector('p[contenteditable]');
      if (field) publish(model, field, { isChat: false });
      else requestAnimationFrame(look);
    };
    look();
  }, []);
  return h(
    BlockEditorProvider,
    { value, onInput: setValue, onChange: setValue, settings: { hasFixedToolbar: true } },
    h(BlockEditorKeyboardShortcuts.Register),
    h(BlockTools, null, h(WritingFlow, null, h(BlockList, { renderAppender: false }))),
  );
}
createRoot(mount).render(h(Editor));
