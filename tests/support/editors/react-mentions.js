import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Mention, MentionsInput } from 'react-mentions';
import { initial, mount, publish } from './shared/harness.js';

const markupOf = ({ text, mention }) => text ?? `@[${mention.slice(1)}](7)`;
let state = initial.map(({ runs }) => runs.map(markupOf).join('')).join('\n');

function Composer() {
  const [value, setValue] = useState(state);
  state = value;
  return h(
    MentionsInput,
    { value, onChange: (event) => setValue(event.target.value), style: { minHeight: 80 } },
    // React 19 ignores the library's default props.
    h(Mention, { ...Mention.defaultProps, data: [], displayTransform: (_id, name) => `@${name}` }),
  );
}
flushSync(() => createRoot(mount).render(h(Composer)));

const runsOf = (line) =>
  line
    .split(/@\[(\w+)\]\(7\)/)
    .map((piece, index) => (index % 2 ? { mention: `@${piece}` } : { text: piece }));
publish(
  () => state.split('\n').map((line) => ({ runs: runsOf(line) })),
  mount.querySelector('textarea'),
);
