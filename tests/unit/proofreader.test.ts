import { beforeAll, expect, test } from 'vitest';
import { createProofreader } from '../../lib/offscreen/harper';

let proofread;
beforeAll(async () => {
  proofread = await createProofreader(
    new URL('../../node_modules/harper.js/dist/harper_wasm_slim_bg.wasm', import.meta.url).href,
  );
}, 60_000);

test.each([
  ['I sent teh reprot to a engineer.', 'I sent the report to an engineer.'],
  [
    '😀😀 i has sent the the file , becuase we dont wait.',
    "😀😀 I have sent the file, because we don't wait.",
  ],
  ['We could of gone tommorow, definately.', 'We could have gone tomorrow, definitely.'],
  [
    'Ask Priyanka about teh plan.\nIch habe das nicht gelesen.',
    'Ask Priyanka about the plan.\nIch habe das nicht gelesen.',
  ],
])('corrects %j', async (draft, corrected) => {
  expect(await proofread(draft)).toBe(corrected);
});

test.each([
  'Thanks Xochitl, Teh Li and Brain Nguyen.',
  'Ping @teh about #reprot at https://example.com/teh/reprot or teh@example.com.',
  'Run `teh reprot` with kubectl and then call getReprot(i) in teh_file.py for me.',
  '```\nfor i in teh:\n  print(a item)\n```',
  'Je suis a une maison avec des amis.',
  'Vamos a esperar a ella hasta mañana.',
  'Jag är i Stockholm i dag.',
  'Io vado a Roma con i miei amici.',
  'The colour of the centre was organised and we travelled there.',
  'lol brb, that is sooo good',
  'I know that that is true, and he had had enough.',
  'Plan A is an option, and i.e. is short.',
  '我明天去北京。',
])('leaves %j alone', async (draft) => {
  expect(await proofread(draft)).toBe(draft);
});
