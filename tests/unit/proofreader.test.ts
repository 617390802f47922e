import { beforeAll, expect, test } from 'vitest';
import { dialectFor } from '../../lib/text/proofreading/dialects';
import { runProofreader } from '../support/proofreader';

beforeAll(() => runProofreader('Hello.'), 60_000);

const offered = async (draft, options) =>
  (await runProofreader(draft, options)).corrections.map(
    ({ options, isDoubtful }) => (isDoubtful ? '?' : '') + options[0].text,
  );

test.each([
  ['I realy definatly beleive in it.', 'I really definitely believe in it.'],
  ['I sent teh reprot to a engineer.', 'I sent the report to an engineer.'],
  [
    '😀😀 i has sent the the file , becuase we dont wait.',
    "😀😀 I have sent the file, because we don't wait.",
  ],
  ['for example when it rains, we stay in.', 'For example, when it rains, we stay in.'],
  ['In that case the offer stands.', 'In that case, the offer stands.'],
  ['I definatly sent it.', 'I definitely sent it.'],
  ['We could of gone tommorow, definatly.', 'We could have gone tomorrow, definitely.'],
  [
    'Ask Priyanka about teh plan.\nIch habe das nicht gelesen.',
    'Ask Priyanka about the plan.\nIch habe das nicht gelesen.',
  ],
  ['im sure your going to like it', "I'm sure you're going to like it"],
  ['Thnaks agian. becuase of you it works.', 'Thanks again. Because of you it works.'],
  [
    'For example we did not developed many product.',
    'For example, we did not develop many products.',
  ],
  [
    'I drank a glass of watr. I cut a pice of cake.',
    'I drank a glass of water. I cut a piece of cake.',
  ],
  ['See todays agenda.', "See today's agenda."],
  ['In May, for example the river rose.', 'In May, for example, the river rose.'],
  ['Afther that you shud call.', 'After that you should call.'],
  ['If it rains on Sunday we will stay in.', 'If it rains on Sunday, we will stay in.'],
  ['Futhermore the studnets is late.', 'Furthermore, the students are late.'],
  ['I think it just look good.', 'I think it just looks good.'],
  ['We left for this reasons.', 'We left for these reasons.'],
  ['We sold a lot of prodcut.', 'We sold a lot of products.'],
  [
    'We know that the problem is serious but most people do not care.',
    'We know that the problem is serious, but most people do not care.',
  ],
])('corrects %j', async (draft, corrected) => {
  expect((await runProofreader(draft)).text).toBe(corrected);
});

test.each([
  'Thanks Xochitl, Teh Li and Brain Nguyen.',
  'Marit lives at 14 Rue des Lilas.',
  'Ping @teh about #reprot at https://example.com/teh/reprot or teh@example.com.',
  'Run `teh reprot` with kubectl and then call getReprot(i) in teh_file.py for me.',
  '```\nfor i in teh:\n  print(a item)\n```',
  'Je suis a une maison avec des amis.',
  'Vamos a esperar a ella hasta mañana.',
  'Jag är i Stockholm i dag.',
  'She opened the talk with "Bonjour à tous" and then went on in English.',
  'The sign at the door said cerrado por vacaciones, so we went home.',
  'We ordered the moules frites and a tarte tatin at the place by the harbour.',
  'Io vado a Roma con i miei amici.',
  'lol brb, that is sooo good',
  'I know that that is true, and he had had enough.',
  'What it is is a FREE sample.',
  'Your welcome pack is on your right.',
  'Plan A is an option, and i.e. is short.',
  'In contrast with May, it rained. As a result of that, we left. Hence the delay.',
  '我明天去北京。',
  'In the last mail I sent the link was fine. Without this users cannot log in.',
  'If it spot-checks the form, take it, however you like.',
  'I use esbuild and vitest with pnpm.',
  'I went to far away places to learn.',
  'My self-esteem is low, says an ENT near any body of water.',
  'The wood is uncertified, and the ban is pre-emptive, eg this one.',
  'Teams is down, and the number of people is small. Two weeks is a long time.',
  'It is late, so it need not work. He and I agree. He actually put it there.',
  'If you think we can go, tell me. In the morning we leave.',
  'He swore to tell the court nothing but the truth about the matter.',
])('leaves %j alone', async (draft) => {
  expect((await runProofreader(draft)).text).toBe(draft);
});

test.each(['american', 'british', 'canadian', 'australian'])(
  '%s English takes no spelling of another for a typo',
  async (dialect) => {
    const draft =
      'I apologise for the colour of the kerb and the programme, and we theorise that the gray theater traveled.';
    const { text, corrections } = await runProofreader(draft, { dialect });
    expect(text).toBe(draft);
    expect(new Set(corrections.map(({ rule }) => rule))).toEqual(new Set(['Dialect']));
  },
);

test('a typo is corrected in the chosen English, whose spellings are offered for the rest', async () => {
  const draft = 'My neigbour likes the color.';
  expect(await offered(draft, { dialect: 'american' })).toEqual(['neighbor']);
  expect(await offered(draft, { dialect: 'british' })).toEqual(['neighbour', '?colour']);
});

test.each([
  ['en-US', 'american'],
  ['en', 'american'],
  ['de-DE', 'american'],
  ['en-GB', 'british'],
  ['en-IE', 'british'],
  ['en-CA', 'canadian'],
  ['en-AU', 'australian'],
])('a browser in %s gets %s English', (tag, dialect) => expect(dialectFor(tag)).toBe(dialect));

test('a word of the personal dictionary is never corrected, in any case', async () => {
  expect(await offered('We sent the reprot.', { dictionary: ['Reprot'] })).toEqual([]);
});

test('a typo in the wrong form offers each word once', async () => {
  const [{ options }] = (await runProofreader('We sold a lot of prodcut.')).corrections;
  expect(options).toEqual([
    { text: 'products', reason: 'swapped' },
    { text: 'product', reason: 'swapped' },
  ]);
});

test('each option has its reason', async () => {
  const [{ options }] = (await runProofreader('That is wierd.')).corrections;
  expect(options[0]).toEqual({ text: 'weird', reason: 'swapped' });
});

test.each([
  ['Ich habe das nicht gelesen, aber ich komme morgen.', true],
  ['我明天去北京。', true],
  ['Send it to Flat 2b, 7 Wyndham Rd, Leeds LS6 1AB.', false],
  ['i realy dont no wat hapend ther', false],
  ['[[[[', false],
])('%j is in another language: %s', async (draft, isForeign) => {
  expect((await runProofreader(draft)).isForeign).toBe(isForeign);
});
