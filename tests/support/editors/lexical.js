import { createEmptyHistoryState, registerHistory } from '@lexical/history';
import { $createLinkNode, LinkNode } from '@lexical/link';
import {
  $createListItemNode,
  $createListNode,
  ListItemNode,
  ListNode,
  registerList,
} from '@lexical/list';
import { registerRichText } from '@lexical/rich-text';
import {
  $createParagraphNode,
  $createTextNode,
  $getRoot,
  createEditor,
  DecoratorNode,
} from 'lexical';
import { initial, LINK, mount, PIXEL, publish } from './shared/harness.js';

class AtomNode extends DecoratorNode {
  constructor(run, key) {
    super(key);
    this.__run = run;
  }
  static getType() {
    return 'atom';
  }
  static clone(node) {
    return new AtomNode(node.__run, node.__key);
  }
  exportJSON() {
    return { type: 'atom', run: this.__run };
  }
  createDOM() {
    const { mention, emoji } = this.__run;
    return Object.assign(document.createElement('span'), {
      innerHTML: mention ?? `<img src="${PIXEL}" alt="${emoji}" width="16">`,
    });
  }
  updateDOM() {
    return false;
  }
  decorate() {
    return null;
  }
}

const field = mount.appendChild(
  Object.assign(document.createElement('div'), { contentEditable: 'true' }),
);
const editor = createEditor({
  nodes: [AtomNode, LinkNode, ListNode, ListItemNode],
  onError: reportError,
});
editor.setRootElement(field);
registerRichText(editor);
registerList(editor);
registerHistory(editor, createEmptyHistoryState(), 1000);

const toNode = (run) => {
  if (run.text === undefined) return new AtomNode(run);
  const text = $createTextNode(run.text);
  if (run.mark === 'link') return $createLinkNode(LINK).append(text);
  return run.mark ? text.toggleFormat(run.mark) : text;
};
editor.update(
  () => {
    for (const { list, runs } of initial) {
      const block = (list ? $createListItemNode() : $createParagraphNode()).append(
        ...runs.map(toNode),
      );
      $getRoot().append(list ? $createListNode('bullet').append(block) : block);
    }
  },
  { discrete: true },
);

const toRuns = (node, mark) => {
  if (node.type === 'link') return node.children.flatMap((child) => toRuns(child, 'link'));
  return [
    node.run ?? { text: node.text ?? '\n', mark: mark ?? { 1: 'bold', 16: 'code' }[node.format] },
  ];
};
const toBlocks = (node) =>
  node.type === 'root' || node.type === 'list'
    ? node.children.flatMap(toBlocks)
    : [{ list: node.type === 'listitem', runs: node.children.flatMap((child) => toRuns(child)) }];

publish(() => toBlocks(editor.getEditorState().toJSON().root), field);
