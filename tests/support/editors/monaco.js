import { editor as monaco } from 'monaco-editor';
import { fromPlain, initial, mount, publish, toPlain } from './shared/harness.js';

// Its language workers have nothing to do for plain text.
window.MonacoEnvironment = { getWorker: () => new Worker(URL.createObjectURL(new Blob(['']))) };
mount.style.height = '160px';
const editor = monaco.create(mount, { value: toPlain(initial) });

window.selectWords = (words) => {
  editor.focus();
  const [match] = words ? editor.getModel().findMatches(words) : [];
  if (match) editor.setSelection(match.range);
  else editor.setPosition({ lineNumber: 1, column: 1 });
};
publish(() => fromPlain(editor.getValue()), mount);
