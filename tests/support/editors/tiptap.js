import { Editor } from '@tiptap/core';
import Image from '@tiptap/extension-image';
import Mention from '@tiptap/extension-mention';
import StarterKit from '@tiptap/starter-kit';
import { initial, mount, publish, send, toHtml } from './shared/harness.js';

const editor = new Editor({
  element: mount,
  extensions: [
    StarterKit.configure({ trailingNode: false }),
    Mention,
    Image.configure({ inline: true, allowBase64: true }),
  ],
  content: toHtml(initial, {
    blank: '',
    mention: (name) => `<span data-type="mention" data-id="${name.slice(1)}"></span>`,
  }),
  // ProseMirror also calls this when a change to its DOM looks like the work of Enter.
  editorProps: { handleKeyDown: (_view, event) => event.key === 'Enter' && send() },
});

const toRun = (node) => {
  if (node.type === 'mention') return { mention: `@${node.attrs.id}` };
  if (node.type === 'image') return { emoji: node.attrs.alt };
  return { text: node.text ?? '\n', mark: node.marks?.[0].type };
};
const toBlocks = (node, list) =>
  node.type === 'paragraph'
    ? [{ list, runs: (node.content ?? []).map(toRun) }]
    : node.content.flatMap((child) => toBlocks(child, list || node.type === 'listItem'));

publish(() => toBlocks(editor.getJSON(), false), editor.view.dom);
