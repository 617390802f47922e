import EditorJS from '@editorjs/editorjs';
import { fromHtml, initial, mount, publish, toHtml } from './shared/harness.js';

/** Lets `code` through the editor's sanitiser, as its inline-code plugin does. */
class InlineCode {
  static isInline = true;
  static sanitize = { code: {}, strong: {} };
  render = () => document.createElement('button');
  surround() {}
  checkState() {}
}

const editor = new EditorJS({
  holder: mount,
  minHeight: 0,
  logLevel: 'ERROR',
  tools: { paragraph: { inlineToolbar: true, config: { preserveBlank: true } }, code: InlineCode },
  data: {
    blocks: initial.map((block) => ({
      type: 'paragraph',
      data: { text: toHtml([block], { blank: '' }).slice(3, -4) },
    })),
  },
});

editor.isReady.then(() => {
  const model = async () => {
    const { blocks } = await editor.save();
    return fromHtml(
      blocks.map(({ data }) => `<p>${data.text.replace(/<br>$/, '') || '<br>'}</p>`).join(''),
    );
  };
  publish(model, mount.querySelector('[contenteditable=true]'), { isChat: false });
});
