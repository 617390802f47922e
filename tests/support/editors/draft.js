import 'draft-js/dist/Draft.css';
import { CompositeDecorator, convertFromRaw, Editor, EditorState } from 'draft-js';
import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { initial, LINK, mount, publish } from './shared/harness.js';

const entityMap = {};
const blocks = initial.map(({ list, runs }) => {
  const block = {
    type: list ? 'unordered-list-item' : 'unstyled',
    text: '',
    inlineStyleRanges: [],
    entityRanges: [],
  };
  for (const { text, mark, mention } of runs) {
    const range = { offset: [...block.text].length, length: [...(text ?? mention)].length };
    block.text += text ?? mention;
    if (mention || mark === 'link') {
      const key = Object.keys(entityMap).length;
      entityMap[key] = {
        type: mention ? 'mention' : 'link',
        mutability: mention ? 'IMMUTABLE' : 'MUTABLE',
      };
      block.entityRanges.push({ ...range, key });
    } else if (mark) block.inlineStyleRanges.push({ ...range, style: mark.toUpperCase() });
  }
  return block;
});

const decorator = new CompositeDecorator([
  {
    strategy: (block, found) =>
      block.findEntityRanges((character) => character.getEntity() !== null, found),
    component: ({ contentState, entityKey, children }) =>
      contentState.getEntity(entityKey).getType() === 'link'
        ? h('a', { href: LINK }, children)
        : h('span', { className: 'mention' }, children),
  },
]);

let latest;
function Composer() {
  const [editorState, onChange] = useState(() =>
    EditorState.createWithContent(convertFromRaw({ blocks, entityMap }), decorator),
  );
  latest = editorState;
  return h(Editor, { editorState, onChange });
}
flushSync(() => createRoot(mount).render(h(Composer)));

function toRuns(block, content) {
  const runs = [];
  block.getCharacterList().forEach((character, index) => {
    const type = character.getEntity() && content.getEntity(character.getEntity()).getType();
    const unit = block.getText()[index];
    if (type !== 'mention')
      runs.push({ text: unit, mark: type || character.getStyle().first()?.toLowerCase() });
    else if (runs.at(-1)?.mention) runs.at(-1).mention += unit;
    else runs.push({ mention: unit });
  });
  return runs;
}

publish(() => {
  const content = latest.getCurrentContent();
  return content
    .getBlocksAsArray()
    .map((block) => ({ list: block.getType() !== 'unstyled', runs: toRuns(block, content) }));
}, mount.querySelector('[contenteditable]'));
