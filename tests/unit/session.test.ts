import { beforeEach, expect, test, vi } from 'vitest';
import { askBackground } from '../../lib/content/ask-background';
import { requestJob } from '../../lib/content/card/request-job';
import { Session } from '../../lib/content/card/session';
import { plainDraft } from '../../lib/text/core/draft';

vi.mock('../../lib/content/card/request-job');
vi.mock('../../lib/content/ask-background');
beforeEach(() => vi.clearAllMocks());

const CONVERSATION = { message: { author: '', text: 'Lunch?' }, earlier: [], isOwn: false };

function open(text, { conversation = null, streams = false, answers = {} } = {}) {
  const field = vi.fn(async ({ type }) => answers[type] ?? {});
  const view = { show: vi.fn(), hide: vi.fn() };
  const life = new AbortController();
  const page = { setBusy() {}, isOrphan: () => false };
  const subject = { draft: plainDraft(text), conversation, box: 'writable' };
  const session = new Session({ id: 1, subject }, field, view, page, { sendContext: true }, life);
  session.begin({}, { streamIntoBox: streams });
  return {
    session,
    view,
    life,
    asked: (type) => field.mock.calls.flat().filter((request) => request.type === type),
  };
}

const hear = (event) => requestJob.mock.lastCall[1](event);
const finish = (text) =>
  hear({
    type: 'done',
    tries: [{ base: text, changes: null, findings: [] }],
    best: 0,
    isSecondTry: false,
  });

test('nothing is written before Insert, which also keeps the old draft', async () => {
  const { session, view, asked } = open('helo');
  finish('Hello.');
  expect(asked('insert')).toEqual([]);
  await session.act({ type: 'insert' });
  expect(asked('insert')).toEqual([{ type: 'insert', text: 'Hello.', placement: 'replace' }]);
  expect(askBackground).toHaveBeenCalledWith({
    type: 'keep-draft',
    draft: { kind: 'replaced', text: 'helo' },
  });
  expect(view.hide).toHaveBeenCalledOnce();
});

test('Stop ends the request, and half a text cannot be inserted', async () => {
  const { session, asked } = open('helo');
  hear({ type: 'text', text: 'Hel' });
  await session.act({ type: 'stop' });
  await session.act({ type: 'insert' });
  expect([requestJob.mock.lastCall[2].aborted, asked('insert')]).toEqual([true, []]);
});

test('Retry names the versions that were seen', async () => {
  const { session } = open('helo');
  finish('Hello.');
  await session.act({ type: 'retry' });
  expect(requestJob.mock.lastCall[0].seen).toEqual(['Hello.']);
});

test.each([
  ['no', 'overwrite'],
  ['no, and my own words', 'append'],
])('a reply whose box holds %j at Retry will %s', async (text, placement) => {
  const { session, asked } = open('no', {
    conversation: CONVERSATION,
    answers: { recapture: { draft: plainDraft(text) } },
  });
  await session.act({ type: 'retry' });
  finish('Sorry, no.');
  await session.act({ type: 'insert' });
  expect(asked('insert')).toMatchObject([{ placement }]);
});

test('a failed insert keeps the result in view', async () => {
  const { session, view } = open('helo', { answers: { insert: { failure: 'writeRejected' } } });
  finish('Hello.');
  await session.act({ type: 'insert' });
  expect(session.state.phase).toEqual({ kind: 'review', problem: { kind: 'writeRejected' } });
  expect(view.hide).not.toHaveBeenCalled();
});

test('a reply that used the notes leaves the field and waits for review', async () => {
  const { session, asked } = open('', { conversation: CONVERSATION, streams: true });
  hear({ type: 'consulted', source: 'notes' });
  hear({ type: 'text', text: 'At noon.' });
  finish('At noon.');
  await vi.waitFor(() => expect(session.state.phase.kind).toBe('review'));
  expect([asked('preview'), asked('finish'), asked('restore').length]).toEqual([[], [], 1]);
});
