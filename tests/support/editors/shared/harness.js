// Each editor page reads its first document from `window.initial` and publishes `window.model()`.
// A document is a list of blocks, `{ list, runs }`; a run is `{ text, mark }`, `{ mention }` or
// `{ emoji }`, and a mark is bold, code or link.

export const LINK = 'https://example.com/doc';
export const PIXEL =
  'data:image/gif;base64,R0lGODlhAQABAIAAAP8AAP///yH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==';
export const mount = document.querySelector('#editor');
export const initial = window.initial;

const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export function toHtml(blocks, { mention, block = 'p', blank = '<br>' }) {
  const inline = ({ text, mark, ...atom }) => {
    if (atom.mention) return mention(atom.mention);
    if (atom.emoji) return `<img src="${PIXEL}" alt="${atom.emoji}" width="16" height="16">`;
    const tag = { bold: 'strong', code: 'code', link: 'a' }[mark];
    return tag
      ? `<${tag}${tag === 'a' ? ` href="${LINK}"` : ''}>${escapeHtml(text)}</${tag}>`
      : escapeHtml(text);
  };
  return blocks
    .map(({ list, runs }) => {
      const html = runs.map(inline).join('') || blank;
      return list ? `<ul><li>${html}</li></ul>` : `<${block}>${html}</${block}>`;
    })
    .join('')
    .replaceAll('</ul><ul>', '');
}

/** For editors whose model is HTML. */
export function fromHtml(html) {
  const blocks = [];
  let current = null;
  const open = (list) => {
    current ??= blocks[blocks.push({ list, runs: [] }) - 1];
    return current.runs;
  };
  const walk = (node, mark, list) => {
    if (node.nodeType === Node.TEXT_NODE) {
      if (!/^\n*$/.test(node.data))
        open(list).push({ text: node.data.replaceAll('\u00a0', ' '), mark });
    } else if (node.matches('.mention')) open(list).push({ mention: node.textContent });
    else if (node.matches('img')) open(list).push({ emoji: node.alt });
    else if (node.matches('br')) {
      open(list);
      current = null;
    } else {
      const isBlock = node.matches('p,div,li,ul');
      if (isBlock) current = null;
      if (isBlock && node.innerHTML === '&nbsp;') open(list);
      else
        for (const child of node.childNodes)
          walk(
            child,
            { STRONG: 'bold', B: 'bold', CODE: 'code', A: 'link' }[node.nodeName] ?? mark,
            list || node.matches('li'),
          );
      if (isBlock) current = null;
    }
  };
  walk(new DOMParser().parseFromString(`<body>${html}`, 'text/html').body, undefined, false);
  return blocks;
}

export const toPlain = (blocks) =>
  blocks.map(({ runs }) => runs.map(({ text }) => text).join('')).join('\n');
export const fromPlain = (text) => text.split('\n').map((line) => ({ runs: [{ text: line }] }));

/** Counts what a chat would take for "send". */
window.sent = 0;
export function send() {
  window.sent++;
  return true;
}

export function publish(model, field, { isChat = true } = {}) {
  Object.assign(window, { model, field });
  if (!isChat) return;
  field.addEventListener('keydown', (event) => event.key === 'Enter' && send(), true);
  field.addEventListener(
    'beforeinput',
    (event) => event.inputType === 'insertParagraph' && send(),
    true,
  );
}
