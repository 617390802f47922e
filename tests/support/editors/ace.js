import ace from 'ace-builds';
import { fromPlain, initial, mount, publish, toPlain } from './shared/harness.js';

mount.style.height = '160px';
const editor = ace.edit(mount, { value: toPlain(initial), useWorker: false });
editor.session.getUndoManager().reset();

window.selectWords = (words) => {
  editor.focus();
  if (words) editor.find(words);
  else editor.navigateFileStart();
};
publish(() => fromPlain(editor.getValue()), editor.textInput.getElement());
