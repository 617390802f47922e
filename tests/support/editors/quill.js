import 'quill/dist/quill.core.css';
import Quill from 'quill';
import { initial, LINK, mount, PIXEL, publish } from './shared/harness.js';

class MentionBlot extends Quill.import('blots/embed') {
  static blotName = 'mention';
  static tagName = 'span';
  static className = 'mention';
  static create(name) {
    // biome-ignore lint/complexity/noThisInStatic: Quill builds the node from the subclass's fields.
    const node = super.create();
    node.textContent = name;
    node.dataset.name = name;
    return node;
  }
  static value(node) {
    return node.dataset.name;
  }
}
Quill.register(MentionBlot);

const quill = new Quill(mount.appendChild(document.createElement('div')));
const toOp = ({ text, mark, mention, emoji }) => {
  if (mention) return { insert: { mention } };
  if (emoji) return { insert: { image: PIXEL }, attributes: { alt: emoji } };
  return { insert: text, attributes: mark && { [mark]: mark === 'link' ? LINK : true } };
};
quill.setContents(
  initial.flatMap(({ list, runs }) => [
    ...runs.map(toOp),
    { insert: '\n', attributes: list ? { list: 'bullet' } : {} },
  ]),
);
quill.history.clear();

publish(() => {
  const blocks = [];
  quill.getContents().eachLine((line, { list }) => {
    const runs = line.ops.map(({ insert, attributes = {} }) => {
      if (insert.image) return { emoji: attributes.alt };
      return insert.mention ? insert : { text: insert, mark: Object.keys(attributes)[0] };
    });
    blocks.push({ list: !!list, runs });
  });
  return blocks;
}, quill.root);
