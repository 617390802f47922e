import { fromHtml, initial, mount, publish, toHtml } from './shared/harness.js';

const script = Object.assign(document.createElement('script'), { src: '/tinymce/tinymce.min.js' });
script.onload = async () => {
  const target = mount.appendChild(document.createElement('textarea'));
  target.value = toHtml(initial, {
    mention: (name) => `<span class="mention" contenteditable="false">${name}</span>`,
  });
  const [editor] = await window.tinymce.init({
    target,
    license_key: 'gpl',
    menubar: false,
    toolbar: false,
    promotion: false,
    height: 260,
    entity_encoding: 'raw',
  });
  publish(() => fromHtml(editor.getContent()), editor.getBody());
};
document.head.append(script);
