// Documents are written in a small notation: *bold*, `code`, <link>, {@mention}, {😀} for an emoji
// image, and "- " for a list item.

/** `lacks` names what the editor has no way to hold. */
export const EDITORS = {
  contenteditable: { lacks: [] },
  tiptap: { lacks: [] },
  lexical: { lacks: [] },
  slate: { lacks: [] },
  draft: { lacks: ['images'], css: true },
  quill: { lacks: [], css: true },
  ckeditor: { lacks: [], css: true },
  ckeditor4: { lacks: [] },
  tinymce: { lacks: [] },
  wordpress: { lacks: ['images', 'lists', 'mentions'] },
  editorjs: { lacks: ['images', 'lists', 'mentions'] },
  'react-mentions': { lacks: ['images', 'styles', 'history'] },
  monaco: { lacks: ['images', 'formatting', 'caret', 'replies'], css: true },
  ace: { lacks: ['images', 'formatting', 'caret', 'replies'] },
  codemirror5: { lacks: ['images', 'formatting', 'caret', 'replies'], css: true },
  'codemirror5-editable': { lacks: ['images', 'formatting', 'caret', 'replies'], css: true },
  codemirror: { lacks: ['images', 'formatting'] },
  'react-textarea': { lacks: ['images', 'formatting'] },
  'react-input': { lacks: ['images', 'formatting', 'lines'] },
};

/** The model answers with the text of `after`, unless `answer` says otherwise. */
export const SCENARIOS = [
  {
    name: 'a few words change',
    before:
      'hi {@Dana}, i has sent the *final* report {😀} today.\nSee <the doc> and run `npm test` plz.',
    after:
      'Hi {@Dana}, I sent the *final* report {😀} today.\nSee <the doc> and run `npm test` please.',
  },
  {
    name: 'the whole text changes',
    before: 'gonna b late\nsry all',
    after: 'Running behind schedule.\nMy apologies, everyone.',
  },
  {
    name: 'paragraphs are merged',
    before: 'First *part*.\nSecond part.\n\nThird <part>.',
    after: 'First *part*. Second part. Third <part>.',
  },
  {
    name: 'a paragraph is split',
    before: 'One *thing*. Another thing. A <third>.',
    after: 'One *thing*.\nAnother thing.\n\nA <third>.',
  },
  {
    name: 'paragraphs are added',
    before: 'The *plan* is fine.',
    after: 'Hello,\n\nThe *plan* is fine.\n\nBest,\nSam',
  },
  {
    name: 'a first line is added',
    before: 'The *ferry* leaves from the north pier.',
    after: 'Hello all,\nThe *ferry* leaves from the north pier.',
  },
  {
    name: 'a change crosses a style boundary',
    before: 'This is very *very big* news for *us* all.',
    after: 'This is great news for *us* all.',
  },
  {
    name: 'words inside a link and a bold run are corrected',
    before: 'Read <teh reprot> and *recieve it* soon.',
    after: 'Read <the report> and *receive it* soon.',
  },
  {
    name: 'styled words and atoms outlive a new sentence around them',
    before: 'so {@Dana} pls look at *budget* stuff in `main` {😀} thx',
    after: 'Dear {@Dana}, would you review our *budget* figures on `main` today? {😀}',
  },
  {
    name: 'a list stays a list',
    before: 'todo:\n- buy milk\n- call *mum*\nthx',
    after: 'To do:\n- Buy some milk\n- Phone *mum*\nThanks',
  },
  {
    name: 'blank lines, emoji sequences, CJK and right-to-left text round-trip',
    before: 'hi 👨‍👩‍👧 🇩🇪 👍🏽\n\n我明天去北京。\n\nשלום עולם مرحبا',
    after: 'Hi 👨‍👩‍👦 🇩🇰 👍🏿\n\n我后天去上海。\n\nשלום לכולם مرحبا بكم',
  },
  {
    name: 'only a selection is rewritten',
    before: 'Keep *this*. fix teh middle. Keep that.',
    select: 'fix teh middle.',
    answer: 'Fix the centre!',
    after: 'Keep *this*. Fix the centre! Keep that.',
    typedOn: 'Keep *this*. Fix the centre!x Keep that.',
  },
  {
    name: 'a reply goes into an empty editor',
    isReply: true,
    before: '',
    after: 'Yes, I can.\n\nSee you then.',
  },
  {
    name: 'a reply replaces its jottings',
    isReply: true,
    before: 'say *yes* kindly',
    answer: 'Yes, gladly.',
    after: 'Yes, gladly.',
  },
  {
    name: 'a reply goes after what was typed, if that is kept',
    isReply: true,
    keepsTyped: true,
    before: 'say *yes* kindly',
    answer: 'Yes, gladly.',
    after: 'say *yes* kindly\nYes, gladly.',
  },
];

export const scenariosFor = (editor) =>
  SCENARIOS.filter(({ isReply }) => !(isReply && EDITORS[editor].lacks.includes('replies')));

/** The document as this editor can hold it. */
export function adapt(notation, lacks) {
  let text = notation;
  if (lacks.includes('images')) text = text.replace(/\{([^@}]+)\}/g, '$1');
  if (lacks.includes('mentions')) text = text.replace(/[{}]/g, '');
  if (lacks.includes('lists')) text = text.replace(/^- /gm, '');
  if (lacks.includes('styles')) text = text.replace(/[*`<>]|^- /gm, '');
  if (lacks.includes('formatting')) text = text.replace(/[*`<>{}]|^- /gm, '');
  return lacks.includes('lines') ? text.replace(/\n+/g, ' ') : text;
}

export const textOf = (notation) => adapt(notation, ['formatting']);

const MARKS = { '*': 'bold', '`': 'code', '<': 'link' };

function parse(notation) {
  return notation.split('\n').map((line) => ({
    list: line.startsWith('- '),
    runs: (line.replace(/^- /, '').match(/\*.*?\*|`.*?`|<.*?>|\{.*?\}|[^*`<{]+/g) ?? []).map(
      (piece) => {
        const inner = piece.slice(1, -1);
        if (piece[0] === '{') return inner[0] === '@' ? { mention: inner } : { emoji: inner };
        return MARKS[piece[0]] ? { text: inner, mark: MARKS[piece[0]] } : { text: piece };
      },
    ),
  }));
}

export function notationOf(blocks) {
  const wrap = { bold: '**', code: '``', link: '<>' };
  const write = ({ text, mark, mention, emoji }) => {
    if (text === undefined) return `{${mention ?? emoji}}`;
    return mark && text ? wrap[mark][0] + text + wrap[mark][1] : text;
  };
  return blocks
    .map(
      ({ list, runs }) =>
        (list ? '- ' : '') +
        runs
          .map(write)
          .join('')
          .replace(/\*\*|``|></g, ''),
    )
    .join('\n')
    .replaceAll('\u00a0', ' ');
}

export function editorPage(name, notation) {
  return `<style>#editor { width: 600px; margin-top: 260px; border: 1px solid gray } #editor [contenteditable] { min-height: 1em }</style>
    ${EDITORS[name].css ? `<link rel="stylesheet" href="/bundles/${name}.css">` : ''}
    <p id="message">Can you come on time?</p><div id="editor"></div>
    <script>window.initial = ${JSON.stringify(parse(notation))}</script>
    <script src="/bundles/${name}.js"></script>`;
}

/** Runs in the page: focuses the editor and selects `words`, or puts the caret at the start. */
export function selectInEditor(words) {
  if (window.selectWords) return window.selectWords(words);
  const { field } = window;
  field.ownerDocument.defaultView.focus();
  field.focus();
  if (field.setSelectionRange) {
    const start = words ? field.value.indexOf(words) : 0;
    field.setSelectionRange(start, start + (words?.length ?? 0));
    return;
  }
  const walker = field.ownerDocument.createTreeWalker(field, NodeFilter.SHOW_TEXT);
  while (words && walker.nextNode()) {
    const node = walker.currentNode;
    const start = node.data.indexOf(words);
    if (start >= 0)
      field.ownerDocument.getSelection().setBaseAndExtent(node, start, node, start + words.length);
  }
}
