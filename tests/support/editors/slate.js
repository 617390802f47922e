import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createEditor } from 'slate';
import { withHistory } from 'slate-history';
import { Editable, Slate, withReact } from 'slate-react';
import { initial, LINK, mount, PIXEL, publish } from './shared/harness.js';

const editor = withHistory(withReact(createEditor()));
editor.isInline = ({ type }) => type === 'atom' || type === 'link';
editor.isVoid = ({ type }) => type === 'atom';

const toNode = (run) => {
  if (run.text === undefined) return { type: 'atom', run, children: [{ text: '' }] };
  return run.mark === 'link' ? { type: 'link', children: [{ text: run.text }] } : run;
};
editor.children = initial.map(({ list, runs }) => ({
  list,
  children: [{ text: '' }, ...runs.map(toNode)],
}));
editor.normalize({ force: true });
editor.history = { undos: [], redos: [] };

function renderElement({ element: { type, run, list }, attributes, children }) {
  if (type === 'link') return h('a', { ...attributes, href: LINK }, children);
  if (type !== 'atom') return h(list ? 'li' : 'div', attributes, children);
  return h(
    'span',
    { ...attributes, contentEditable: false },
    run.mention ?? h('img', { src: PIXEL, alt: run.emoji, width: 16 }),
    children,
  );
}
const renderLeaf = ({ leaf, attributes, children }) =>
  h({ bold: 'strong', code: 'code' }[leaf.mark] ?? 'span', attributes, children);

flushSync(() =>
  createRoot(mount).render(
    h(
      Slate,
      { editor, initialValue: editor.children },
      h(Editable, { renderElement, renderLeaf, placeholder: 'Message #general' }),
    ),
  ),
);

const toRuns = (node) =>
  node.type === 'link'
    ? node.children.map(({ text }) => ({ text, mark: 'link' }))
    : [node.run ?? node];
publish(
  () => editor.children.map(({ list, children }) => ({ list, runs: children.flatMap(toRuns) })),
  mount.querySelector('[contenteditable]'),
);
