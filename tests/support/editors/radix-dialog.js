import * as Dialog from '@radix-ui/react-dialog';
import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';

const overlay = h(Dialog.Overlay, { style: { position: 'fixed', inset: 0, background: '#0006' } });
const style = {
  position: 'fixed',
  top: '60%',
  left: '50%',
  transform: 'translate(-50%, -50%)',
  background: 'Canvas',
  overflow: 'hidden',
};
const content = h(Dialog.Content, { style }, h(Dialog.Title, null, 'Comment'), h('textarea'));

createRoot(document.querySelector('#editor')).render(
  h(Dialog.Root, { defaultOpen: true }, h(Dialog.Portal, null, overlay, content)),
);
