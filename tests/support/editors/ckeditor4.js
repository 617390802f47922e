import { fromHtml, initial, mount, publish, toHtml } from './shared/harness.js';

const script = Object.assign(document.createElement('script'), { src: '/ckeditor4/ckeditor.js' });
script.onload = () => {
  const target = mount.appendChild(document.createElement('textarea'));
  target.value = toHtml(initial, {
    mention: (name) => `<span class="mention" contenteditable="false">${name}</span>`,
  });
  const editor = window.CKEDITOR.replace(target, {
    allowedContent: true,
    height: 200,
    toolbar: [],
    versionCheck: false,
  });
  editor.on('instanceReady', () => {
    editor.dataProcessor.writer = new window.CKEDITOR.htmlParser.basicWriter();
    publish(() => fromHtml(editor.getData()), editor.editable().$);
  });
};
document.head.append(script);
