import fc from 'fast-check';
import { editorPage, selectInEditor } from '../support/editor-scenarios';
import { gate, textIn } from '../support/stand-in';
import { bench, median, pause, report } from './rig';

/** Prose-like text: a vocabulary of 600 words, a figure now and then, and a line break now and then. */
function prose(length, seed, wordsInLine = 60) {
  const vocabulary = fc.sample(fc.stringMatching(/^[a-z]{2,9}$/), { seed: 1, numRuns: 600 });
  const picks = fc.sample(fc.noBias(fc.nat(599)), { seed, numRuns: length / 3 });
  const words = picks.map(
    (pick, index) =>
      (index % 45 === 44 ? `$${pick}` : vocabulary[Math.floor(pick ** 2 / 600)]) +
      ((index + 1) % wordsInLine === 0 ? '.\n' : ' '),
  );
  return words.join('').slice(0, length).trim();
}

const EDITS = {
  light: (draft) =>
    draft
      .split(' ')
      .map((word, index) => (index % 25 === 7 ? `${word}s` : word))
      .join(' '),
  whole: (draft) => prose(draft.length, 3),
  'whole, into short lines': (draft) => prose(draft.length, 3, 8),
};

bench('long drafts', async ({ rig }) => {
  const rows = [];
  for (const editor of ['react-textarea', 'contenteditable', 'tiptap']) {
    for (const [edit, rewrite] of Object.entries(EDITS)) {
      for (const characters of [500, 5000, 50_000]) {
        const draft = prose(characters, 2);
        const runs = [];
        for (let run = 0; run < 3; run++) {
          const tab = await rig.open(rig.site.add(editorPage(editor, draft)));
          await tab.evaluate(selectInEditor);
          const [button, answer] = [await tab.button(), gate()];
          rig.server.respond = (seen) => [answer, rewrite(textIn(seen))];
          await tab.time(() => tab.click(button), 'Loading');
          await pause(300);
          await tab.watchStalls();
          const [review] = await tab.time(answer.open, 'Enter inserts');
          await pause(200);
          const [insert] = await tab.time(() => tab.press('Enter'), null);
          await pause(200);
          runs.push({ review, insert, stall: await tab.longestStall() });
          await tab.close();
        }
        const of = (name) => median(runs.map((run) => run[name]));
        rows.push({
          editor,
          edit,
          characters,
          'diff and check, ms': of('review'),
          'insert, ms': of('insert'),
          'longest stall, ms': of('stall'),
        });
      }
    }
  }
  report('Long drafts (target: about linear, no freeze)', rows);
});
