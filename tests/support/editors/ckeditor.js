import 'ckeditor5/ckeditor5.css';
import {
  Bold,
  ClassicEditor,
  Code,
  Essentials,
  ImageInline,
  Link,
  List,
  Mention,
  Paragraph,
} from 'ckeditor5';
import { initial, mount, publish, send, toHtml } from './shared/harness.js';

const toRun = (node) => {
  if (node.is('element'))
    return node.name === 'softBreak' ? { text: '\n' } : { emoji: node.getAttribute('alt') };
  if (node.hasAttribute('mention')) return { mention: node.data };
  return {
    text: node.data,
    mark: node.hasAttribute('linkHref')
      ? 'link'
      : ['bold', 'code'].find((mark) => node.hasAttribute(mark)),
  };
};

ClassicEditor.create({
  attachTo: mount.appendChild(document.createElement('div')),
  licenseKey: 'GPL',
  plugins: [Essentials, Paragraph, Bold, Code, Link, List, Mention, ImageInline],
  root: {
    initialData: toHtml(initial, {
      blank: '',
      mention: (name) => `<span class="mention" data-mention="${name}">${name}</span>`,
    }),
  },
}).then((editor) => {
  editor.editing.view.document.on('enter', send);
  const toBlock = (block) => ({
    list: block.hasAttribute('listItemId'),
    runs: [...block.getChildren()].map(toRun),
  });
  publish(
    () => [...editor.model.document.getRoot().getChildren()].map(toBlock),
    editor.ui.getEditableElement(),
  );
});
