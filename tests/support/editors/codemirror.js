import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorView, keymap, placeholder } from '@codemirror/view';
import { fromPlain, initial, mount, publish, toPlain } from './shared/harness.js';

const view = new EditorView({
  parent: mount,
  doc: toPlain(initial),
  extensions: [
    history(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    placeholder('Write here'),
  ],
});

publish(() => fromPlain(view.state.doc.toString()), view.contentDOM);
