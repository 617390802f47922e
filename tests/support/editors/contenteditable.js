import { fromHtml, initial, mount, publish, toHtml } from './shared/harness.js';

const mention = (name) => `<span class="mention" contenteditable="false">${name}</span>`;
const tail =
  '<div class="gmail_signature">Sam Reyes<br>Office 4</div><div class="gmail_quote">On Monday, Dana wrote:<blockquote>Where is teh report?</blockquote></div>';
mount.innerHTML = `<div contenteditable spellcheck="false">${toHtml(initial, { mention, block: 'div' })}${tail}</div>`;
const field = mount.firstChild;

publish(() => {
  const html = field.innerHTML;
  // A changed signature or quote shows up in the model, and fails whichever scenario is running.
  return fromHtml(html.endsWith(tail) ? html.slice(0, -tail.length) : html);
}, field);
