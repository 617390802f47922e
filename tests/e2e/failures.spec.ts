import { expect, gate, test } from '../support/fixtures';

const DRAFT = 'my own words';
const now = { 'retry-after': '0' };
const refusal = (status, headers) => [{ status, headers, body: { error: 'nope' } }];

const FAILURES = {
  401: [refusal(401), /API key is missing or was refused.*Enter a valid key/],
  403: [refusal(403), /Access was refused.*Check/],
  404: [refusal(404), /Nothing was found.*Check the server URL/],
  429: [refusal(429, { 'retry-after': '3600' }), /Too many requests.*Wait/],
  500: [refusal(500), /reported an error.*log.*HTTP 500: nope/],
  'an HTML error page': [
    [
      {
        status: 502,
        headers: { 'content-type': 'text/html' },
        body: '<title>Bad Gateway</title><h1>Oh',
      },
    ],
    /HTTP 502: Bad Gateway(?!.*Oh)/,
  ],
  'an HTML page under 200': [
    [{ status: 200, headers: { 'content-type': 'text/html' }, body: '<h1>Log in</h1>' }],
    /a web page.*Check the server URL/,
  ],
  'an error in mid-stream': [['Partial', { error: 'CUDA out of memory' }], /CUDA out of memory/],
  'a stream without done': [['Partial', { end: 'silence' }], /ended before it was finished.*Retry/],
  'a cut-off answer': [['Partial', { end: 'length' }], /cut off.*context window is full/],
  'an empty answer': [['<think>hmm</think> '], /empty answer.*Retry/],
};

async function expectNothingLost(app, partial) {
  await expect(app.box).toHaveValue(DRAFT);
  await expect(app.control('Insert')).toBeDisabled();
  if (!partial) return;
  await expect(app.card).toContainText('incomplete');
  await app.control('Copy').click();
  await expect(app.card).toContainText('Copied');
  expect(await app.clipboard()).toBe(partial);
}

test.beforeEach(({ app }) => app.draft(DRAFT));

for (const [name, [parts, message]] of Object.entries(FAILURES)) {
  test(name, async ({ app }) => {
    await app.rewrite(...parts);
    await expect(app.alert).toContainText(message);
    await expectNothingLost(app, parts[0] === 'Partial' && 'Partial');
  });
}

test('a server that is down; the proofreader is offered, never swapped in', async ({
  app,
  server,
}) => {
  server.isDown = true;
  await app.box.fill('teh end');
  await app.rewrite();
  await expect(app.alert).toContainText(/Can’t reach 127.0.0.1:\d+\. Start the server/);
  await app.control('Use the built-in proofreader').click();
  await expect(app.card).toContainText('1 correction', { timeout: 40_000 });
  await app.insert();
  await expect(app.box).toHaveValue('the end');
});

test('an https server that cannot be trusted says how to trust it', async ({ app, server }) => {
  await app.connect({
    kind: 'chatterd',
    url: `https://127.0.0.1:${server.port}`,
    model: 'llama3.2',
  });
  await app.rewrite();
  await expect(app.alert).toContainText('self-signed, install it as trusted');
});

test('an error that chatterd reports under HTTP 200', async ({ app }) => {
  await app.connect({ kind: 'chatterd', model: 'absent' });
  await app.rewrite();
  await expect(app.alert).toContainText(/does not have this model.*'absent' not found/);
  await expectNothingLost(app);
});

test('the field is removed in mid-stream', async ({ app, server }) => {
  await app.rewrite('Partial', gate());
  await expect(app.result).toHaveText('Partial');
  await app.box.evaluate((box) => box.remove());
  await expect(app.alert).toContainText('no longer on the page');
  await expect.poll(() => server.last.isClosed).toBe(true);
  await app.control('Put my first draft on the clipboard').click();
  await expect.poll(() => app.clipboard()).toContain(DRAFT);
});

test('over 50,000 characters are refused at once, and a selection goes through', async ({
  app,
  server,
}) => {
  await app.box.fill('word '.repeat(10_001));
  await app.rewrite();
  await expect(app.alert).toContainText(/over 50,000 characters\. Select a part/);
  expect(server.generations).toEqual([]);
  await app.box.evaluate((box) => box.setSelectionRange(0, 9));
  server.answer('Two words');
  await app.control('Retry').click();
  await app.insert();
  expect(await app.box.inputValue()).toBe(`Two words ${'word '.repeat(9_999)}`);
});

test('a text that does not fit the model is refused, not cut', async ({ app, server }) => {
  server.contextLength = 4096;
  // With no space in it, it cannot go in pieces.
  await app.box.fill('word'.repeat(4000));
  await app.rewrite();
  await expect(app.alert).toContainText('too long for this model');
  expect(server.generations).toEqual([]);
});

test('a busy server is asked again, and the card says so', async ({ app, server }) => {
  server.answer(...refusal(503, { 'retry-after': '2' }));
  server.answer(...refusal(429, now));
  await app.rewrite('My own words.');
  await expect(app.card).toContainText('The server is busy. Retrying in 2 s');
  await app.ready();
  expect(server.generations).toHaveLength(3);
});

test('a box that cuts the text short gets its draft back', async ({ app }) => {
  await app.box.evaluate((box) => box.setAttribute('maxlength', '20'));
  await app.rewrite('A rewrite that is far too long for this box');
  await app.control('Insert').click();
  await expect(app.alert).toContainText('did not accept the text');
  await expect(app.box).toHaveValue(DRAFT);
});

// The browser has no way for a test to limit site access, so its answer is faked.
test('limited site access is told from a server that is down', async ({ app, server, worker }) => {
  server.isDown = true;
  await worker.evaluate(() => {
    self.realContains = chrome.permissions.contains;
    chrome.permissions.contains = async () => false;
  });
  await app.draft('helo');
  await app.rewrite();
  await expect(app.alert).toContainText('site access is limited');
  await worker.evaluate(() => {
    chrome.permissions.contains = realContains;
  });
});
