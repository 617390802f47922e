import { describe, expect, test } from 'vitest';
import { isCorrection } from '../../lib/text/review/change';
import { isAverted, textOf, withChatterSwitched } from '../../lib/text/review/result';
import { offeredFor, replyTo, rewriteOf } from '../support/scripted-model';
import { FAITHFUL, TRANSLATED, UNFAITHFUL, WITH_CHATTER } from './answer-cases';
import { HARMFUL, HARMLESS } from './fact-cases';

const lastTurn = ({ messages }) => messages.at(-1).content;
const refined = (job, draft, change) => ({ ...job, turns: [{ draft, change }] });

async function changesOf(draft, answer) {
  const { result } = await offeredFor(rewriteOf(draft), [answer]);
  return result.changes.map((each) => [
    draft.slice(each.start, each.end),
    each.text,
    isCorrection(each),
  ]);
}

describe('a rewrite', () => {
  test.each(WITH_CHATTER)('%j answered with %j loses its chatter', async (draft, answer, text) => {
    expect(await offeredFor(rewriteOf(draft), [answer])).toMatchObject({ text, warnings: [] });
  });

  test('gets its chatter back on request, and loses it again', async () => {
    const answer = 'Here is the corrected text:\n\n**The lift** is stuck.';
    const { result } = await offeredFor(rewriteOf('the lift are stuck'), [answer]);
    expect(result.chatter.text).toContain('Here is the corrected text:');
    const whole = withChatterSwitched(result);
    expect([textOf(whole), textOf(withChatterSwitched(whole))]).toEqual([
      answer,
      'The lift is stuck.',
    ]);
  });

  test.each([...FAITHFUL, ...HARMLESS])(
    '%j answered with %j stays whole and quiet',
    async (draft, text) => {
      const job = rewriteOf(draft, 'formal');
      expect(await offeredFor(job, [text])).toMatchObject({
        text,
        warnings: [],
        isSecondTry: false,
      });
    },
  );

  test.each(UNFAITHFUL)('%j answered with %j warns', async (draft, answer, kind) => {
    expect((await offeredFor(rewriteOf(draft), [answer])).warnings).toContain(kind);
  });

  test.each(HARMFUL)('%j loses a fact in %j, and warns', async (draft, answer) => {
    expect((await offeredFor(rewriteOf(draft, 'formal'), [answer])).warnings).not.toEqual([]);
  });

  test('pairs each word with its correction, and joins a new phrase', async () => {
    expect(
      await changesOf(
        'pls increse the limit prior to the start of it',
        'Please increase the limit before we begin',
      ),
    ).toEqual([
      ['pls', 'Please', true],
      ['increse', 'increase', true],
      ['prior to the start of it', 'before we begin', false],
    ]);
  });

  test.each([
    ['due on March 5, 2026 at the desk', 'due on 5 March 2026 at the desk', 'March 5, 2026'],
    ['come at 3:30 pm to the desk', 'come at 15:30 to the desk', '3:30 pm'],
    ['pay $1250.00 at the desk', 'pay $1,250 at the desk', '$1250.00'],
  ])('changes a figure of %j as one', async (draft, answer, figure) => {
    expect((await changesOf(draft, answer)).map(([removed]) => removed)).toEqual([figure]);
  });

  test.each([
    ['pls pay the $1,250 today', 'Please pay the $1,520 today.', 'Please pay the $1,250 today.'],
    ['it costs $1,250 now', 'It is priced at $1,520 now.', 'It is priced at $1,250 now.'],
    [
      'send 3 boxes to leeds and 12 to york',
      'Send 12 boxes to Leeds and 3 to York.',
      'Send 3 boxes to Leeds and 12 to York.',
    ],
    [
      'thx. the bill is $90 and due soon',
      'Thanks. The bill falls due soon.',
      'Thanks. the bill is $90 and due soon',
    ],
  ])('of %j as %j starts with the harm switched off', async (draft, answer, text) => {
    const { result, requests } = await offeredFor(rewriteOf(draft), [answer]);
    expect([textOf(result), requests.length]).toEqual([text, 1]);
    expect(result.findings.map((each) => isAverted(result, each))).not.toContain(false);
  });

  test.each([0, 1, 2])('that loses paragraph %i keeps it, and says so', async (index) => {
    const paragraphs = ['north', 'south', 'east'].map(
      (side, at) =>
        `The ${side} wing needs new locks, paint and ${['lamps', 'tiles', 'doors'][at]}.`,
    );
    const draft = paragraphs.join('\n\n');
    const { text, result } = await offeredFor(rewriteOf(draft), [
      paragraphs.toSpliced(index, 1).join('\n\n'),
    ]);
    expect(text).toBe(draft);
    expect(result.findings).toMatchObject([{ kind: 'dropped', text: paragraphs[index] }]);
  });

  test('with one fault is still checked for the others', async () => {
    const { warnings } = await offeredFor(rewriteOf('can we pay $40 now?'), [
      'Yes, we can pay $50 now. [Your Name]',
    ]);
    expect(warnings).toEqual(['answered', 'changed', 'placeholder']);
  });

  test.each([
    ['fast', 'fast'],
    ['Fast.', 'fast'],
    ['We need a fast answer from you.', 'fast'],
    ['We need a very fast answer from you.', 'very fast'],
  ])('of a selected word answered with %j replaces it with %j', async (answer, text) => {
    const job = rewriteOf('quik');
    job.task.around = { before: 'we need a ', after: ' answer from you' };
    const offered = await offeredFor(job, [answer]);
    expect(offered).toMatchObject({ text, warnings: [] });
    expect(lastTurn(offered.requests[0])).toContain('we need a quik answer from you');
  });
});

describe('a translation', () => {
  const warningsFor = async (draft, language, answer) =>
    (await offeredFor(rewriteOf(draft, 'translate'), [answer], { language })).warnings;

  test.each(TRANSLATED)('of %j into %s raises no alarm as %j', async (...row) => {
    expect(await warningsFor(...row)).toEqual([]);
  });

  test.each([
    ['It costs $1,250.', 'Es kostet 1.520 Dollar.', 'changed'],
    ['We meet at 3 pm.', 'Wir treffen uns um 17 Uhr.', 'changed'],
    ['We need 40 chairs.', 'Wir brauchen viele Stühle.', 'missing'],
    ['We need more chairs for the hall.', 'We need more chairs for the hall.', 'script'],
    ['We need chairs.\n\nThe hall is cold.', 'Wir brauchen noch Stühle.', 'fewerParagraphs'],
  ])('of %j as %j warns', async (draft, answer, kind) => {
    expect(await warningsFor(draft, 'German', answer)).toEqual([kind]);
  });
});

describe('a refinement', () => {
  const job = rewriteOf('we cant pay the $40 today');
  const shown = "We can't pay the $40 today.";

  test.each([
    ['more direct', 'We can pay the $40 today.', ['negation']],
    ['more direct', "We can't pay the $50 today.", ['changed']],
    ['make it $50', "We can't pay the $50 today.", []],
    ['more direct', '我们今天不能支付 $40。', ['script']],
    ['in Chinese', '我们今天不能支付 $40。', []],
  ])('%j answered with %j has the warnings %j', async (instruction, answer, warnings) => {
    expect(await offeredFor(refined(job, shown, { instruction }), [answer])).toMatchObject({
      text: warnings.includes('changed') ? shown : answer,
      warnings,
    });
  });

  test('of a reply is checked against the version before it', async () => {
    const again = refined(replyTo('How much?'), 'It is $40.', { actionId: 'formal' });
    expect((await offeredFor(again, ['The price is $45.'])).warnings).toEqual([
      'changed',
      'unfounded',
    ]);
  });

  test.each([
    ["We can't pay the $40 today!", true],
    ['No $40 today.', false],
  ])('%j changed next to nothing: %s', async (answer, isBarelyChanged) => {
    const { result } = await offeredFor(refined(job, shown, { actionId: 'shorter' }), [answer]);
    expect(result.isBarelyChanged).toBe(isBarelyChanged);
  });
});

describe('a reply', () => {
  test.each([
    ['Where do I pay?', '', 'At https://pay.example.com.', 'unfounded'],
    ['How much is it?', '', 'It is $10 per user.', 'unfounded'],
    ['When is it?', '', 'It is on Thursday.', 'unfounded'],
    ['How much is it?', '$40', 'It is not much.', 'leftOut'],
    ['I passed the exam today!', '', 'I passed the exam today!', 'echo'],
    ['Is the room free?', 'yes', 'Is the room free?\nI want to say: yes\nMy reply:', 'echo'],
    ['Hi Jo,\n\nAre you in?\n\nBest,\nAl', '', 'Hi,\n\nYes, gladly.\n\nBest,\nAl', 'asSender'],
    ['What is the door code?', '', 'The code is [secret code].', 'placeholder'],
    [
      'Kommst du morgen mit uns ins Kino?',
      '',
      'Yes, I would love to come along with you.',
      'script',
    ],
    ['How are you?', '', 'As an AI, I have no feelings.', 'refusal'],
    ['How are you?', '', '{"name": "get_date", "arguments": {}}', 'empty'],
  ])('to %j with the jottings %j warns of %j', async (message, jottings, answer, kind) => {
    expect((await offeredFor(replyTo(message, jottings), [answer])).warnings).toEqual([kind]);
  });

  test('loses a lead-in, and the offer that comes with it', async () => {
    const answer =
      'Here is a possible reply:\n\n"Yes, I can."\n\nLet me know if you want another tone!';
    expect((await offeredFor(replyTo('Coming?'), [answer])).text).toBe('Yes, I can.');
  });

  test('is asked for again with the message and the jottings as they were written', async () => {
    const message = 'Hi Jo,\n\nSorry, I crashed your car last night.\n\nBest,\nAl';
    const { requests } = await offeredFor(replyTo(message, 'ask if hurt'), [message]);
    expect(requests).toHaveLength(2);
    expect(lastTurn(requests[1]).startsWith(lastTurn(requests[0]))).toBe(true);
  });

  const NOTES = [
    { id: 'a', topic: 'Refund policy', text: 'Within 30 days' },
    { id: 'b', topic: 'Office hours', text: '10 to 16' },
  ];

  test('gets the date and a few short notes, whose figures it may give', async () => {
    const { requests, warnings } = await offeredFor(
      replyTo('Can I get my money back?'),
      ['Within 30 days, yes.'],
      { notes: NOTES },
    );
    expect(requests[0].system).toMatch(/Today is .*\d{4}/);
    expect([lastTurn(requests[0]).includes('Refund policy'), warnings]).toEqual([true, []]);
  });

  test('gets only the matching ones of many notes', async () => {
    const lockers = Array.from({ length: 9 }, (_each, at) => ({
      id: `${at}`,
      topic: 'Locker',
      text: '7731',
    }));
    const { requests } = await offeredFor(replyTo('What are your office hours?'), ['10 to 16.'], {
      notes: [...NOTES, ...lockers],
    });
    expect(lastTurn(requests[0])).toContain('10 to 16');
    expect(lastTurn(requests[0])).not.toContain('7731');
  });

  test.each([
    ['A, B or C?', '1 yes\n2 no\n3 jan 12', 'Yes to A, no to B, and C is on January 12.'],
    ['A, B or C?', '1) yes 2) no 3 jan 12', 'Yes to A, no to B, and C is on January 12.'],
    ['Is 3pm fine?', 'ok fri', 'Friday at 15:00 is fine.'],
    ['nah im gonna pass', '', 'No worries, maybe we can go together next time.'],
    [
      'Could you send me the file today?\n\nBest,\nAl\n\nDiese Nachricht enthält vertrauliche Informationen und ist nur für den genannten Empfänger bestimmt. Bitte löschen Sie sie sonst.',
      '',
      'I will look for the file and let you know.',
    ],
    [
      'Could you send me the file today?',
      'yes, in German',
      'Ja, ich schicke dir die Datei heute noch zu.',
    ],
  ])('to %j with the jottings %j may be %j', async (message, jottings, answer) => {
    expect(await offeredFor(replyTo(message, jottings), [answer])).toMatchObject({
      text: answer,
      warnings: [],
      isSecondTry: false,
    });
  });

  test('has the names that are known filled in', async () => {
    const { text, warnings } = await offeredFor(
      replyTo('Hi Jo,\n\nAre you in?\n\nBest,\nAl', 'yes'),
      ['Dear [Name],\n\nYes, at [time].\n\nBest regards,\n[Your Name]'],
      { aboutMe: { name: 'Jo Park' } },
    );
    expect([text, warnings]).toEqual([
      'Dear Al,\n\nYes, at [time].\n\nBest regards,\nJo Park',
      ['placeholder'],
    ]);
  });

  test('keeps its warnings through a refinement', async () => {
    const job = refined(replyTo('How much?'), 'It is $10 from [date].', { actionId: 'formal' });
    expect((await offeredFor(job, ['The price is $10 from [date].'])).warnings).toEqual([
      'unfounded',
      'placeholder',
    ]);
  });
});

test.each([
  ['Pack by March 13 for the movers.', []],
  ['The movers come on the 14th.', []],
  ['Pack by March 12 for the movers.', ['invented']],
])('the summary %j gets the warnings %j', async (answer, warnings) => {
  const text = 'The movers come on 14 March, so pack by the 13th. The lift is out until 20 April.';
  expect(
    await offeredFor({ task: { kind: 'summarize', text }, turns: [] }, [answer]),
  ).toMatchObject({ warnings });
});

describe('a second try', () => {
  const job = rewriteOf('can you come at noon?');
  const good = 'Can you come at noon?';

  test.each(['How can I help you today?', '', '<think>Hm.</think>'])(
    'follows %j',
    async (first) => {
      expect(await offeredFor(job, [first, good])).toMatchObject({
        text: good,
        warnings: [],
        isSecondTry: true,
      });
    },
  );

  test('leaves the first as a version, with its warning', async () => {
    const { tries } = await offeredFor(job, ['Yes, I can come at noon.', good]);
    expect(tries.map((each) => [textOf(each), each.findings.length])).toEqual([
      ['Yes, I can come at noon.', 1],
      [good, 0],
    ]);
  });

  test.each([
    ['qwen:1.5b', true],
    ['qwen:14b', false],
  ])('is the last, and has a hint for %s: %s', async (model, hasHint) => {
    const { requests, warnings } = await offeredFor(
      job,
      ['Yes, I can come at noon.'],
      {},
      { model },
    );
    expect(requests.map((request) => /Do not answer/.test(lastTurn(request)))).toEqual([
      false,
      hasHint,
    ]);
    expect(warnings).toEqual(['answered']);
  });

  test('that fails leaves the first answer with its warning', async () => {
    expect(await offeredFor(job, ['Yes, I can come at noon.', ''])).toMatchObject({
      text: 'Yes, I can come at noon.',
      warnings: ['answered'],
    });
  });

  test('follows a Retry that gave the same version', async () => {
    const { text, requests } = await offeredFor({ ...job, seen: [good] }, [
      good,
      'Could you come at noon?',
    ]);
    expect(text).toBe('Could you come at noon?');
    expect(requests.map(({ temperature }) => temperature)).toEqual([0.7, 1]);
  });
});
