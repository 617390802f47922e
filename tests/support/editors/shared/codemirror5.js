import CodeMirror from 'codemirror5';
import 'codemirror5/lib/codemirror.css';
import { fromPlain, initial, mount, publish, toPlain } from './harness.js';

export function start(inputStyle) {
  const editor = CodeMirror(mount, { value: toPlain(initial), inputStyle });
  editor.setSize(null, 160);

  window.selectWords = (words = '') => {
    const start = editor.getValue().indexOf(words);
    editor.focus();
    editor.setSelection(editor.posFromIndex(start), editor.posFromIndex(start + words.length));
  };
  publish(() => fromPlain(editor.getValue()), editor.getInputField());
}
