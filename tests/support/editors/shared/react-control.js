import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { fromPlain, initial, mount, publish, toPlain } from './harness.js';

export function mountControl(tag) {
  let state;
  function Composer() {
    const [value, setValue] = useState(toPlain(initial));
    state = value;
    return h(tag, {
      value,
      placeholder: 'Message',
      style: { width: '98%' },
      onChange: (event) => setValue(event.target.value),
    });
  }
  flushSync(() => createRoot(mount).render(h(Composer)));
  publish(() => fromPlain(state), mount.firstChild);
}
