import { expect, gate, ownBrowser as test } from '../support/fixtures';
import { OPEN } from '../support/paths';
import { SPEECH_MODEL } from '../support/stand-in';

// Chromium's fake microphone beeps twice a second.
const FAKE = '--use-fake-device-for-media-stream';
const ALLOWED = { args: [FAKE, '--use-fake-ui-for-media-stream'] };

async function openEmptyCard(app) {
  app.server.models = [...app.server.models, SPEECH_MODEL];
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await expect(app.card.getByRole('textbox')).toBeFocused();
}

async function dictateFor(app, time) {
  await app.control('Dictate').click();
  await expect(app.card.getByRole('timer')).toHaveText(time);
}

/** Runs code in the offscreen page, which Playwright does not list among its pages. */
async function inOffscreen(app, expression) {
  const devtools = await app.page.context().browser().newBrowserCDPSession();
  const { targetInfos } = await devtools.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ url }) => url.endsWith('/offscreen.html'));
  const { sessionId } = await devtools.send('Target.attachToTarget', { targetId });
  const answer = new Promise((resolve) =>
    devtools.once('Target.receivedMessageFromTarget', resolve),
  );
  const message = JSON.stringify({
    id: 1,
    method: 'Runtime.evaluate',
    params: { expression: `(${expression})()`, returnByValue: true },
  });
  await devtools.send('Target.sendMessageToTarget', { sessionId, message });
  const { result } = JSON.parse((await answer).message);
  await devtools.detach();
  return result.result.value;
}

/** Opens the offscreen page with a first recording, which is thrown away. */
async function prepare(app, script) {
  await openEmptyCard(app);
  await dictateFor(app, /0:0/);
  await app.press('Escape');
  await expect(app.card.getByRole('timer')).toBeHidden();
  await inOffscreen(app, script);
}

function noteStream() {
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  navigator.mediaDevices.getUserMedia = async (wanted) =>
    Object.assign(self, { stream: await open(wanted) }).stream;
}

test('what is said fills the request, which can be corrected and sent', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  const { server } = app;
  server.transcript = ' Tell her that Friday works\n';
  await openEmptyCard(app);
  await dictateFor(app, /0:0[2-9]/);
  await expect(app.card.getByRole('meter', { name: 'Microphone level' })).toBeVisible();
  await app.control('Dictate').click();
  await expect(app.card.getByRole('textbox')).toHaveValue('Tell her that Friday works');

  const [{ file, model }] = server.recordings;
  const wav = Buffer.from(await file.arrayBuffer());
  expect([model, file.type, wav.toString('latin1', 8, 12), wav.readUInt32LE(24)]).toEqual([
    'gemma4:e2b',
    'audio/wav',
    'WAVE',
    16_000,
  ]);
  expect(wav.readUInt32LE(40)).toBe(wav.length - 44);
  expect(server.generations).toEqual([]);

  server.answer('Friday works well for me.');
  await app.page.keyboard.type(' well\n');
  await app.insert();
  expect(server.prompt).toContain('Tell her that Friday works well');
  await expect(app.box).toHaveValue('Friday works well for me.');
});

test('speech goes to its own connection and model, and to no other', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  await app.configure({
    connections: [
      { id: 'text', kind: 'proofreader' },
      { id: 'speech', kind: 'openai', url: app.server.url },
    ],
  });
  await openEmptyCard(app);
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('Nothing is set up that can turn speech into text');

  await app.configure({ speechConnectionId: 'speech', speechModel: 'tiny' });
  await dictateFor(app, /0:0[2-9]/);
  await app.control('Stop').click();
  await expect(app.alert).toContainText(/does not know the model “tiny”.*404/);

  app.server.transcript = 'Hello';
  await dictateFor(app, /0:0[2-9]/);
  await app.press('Enter');
  await expect(app.card.getByRole('textbox')).toHaveValue('Hello');
  expect(app.server.recordings).toMatchObject([{ model: 'tiny' }]);
});

test('the microphone is released on Esc, Stop, a closed card, the time limit and a closed tab', async ({
  launch,
}) => {
  const app = await launch(OPEN, ALLOWED);
  app.server.transcript = 'Hello';
  await prepare(app, noteStream);
  const other = await app.page.context().newPage();
  const isOpen = () => inOffscreen({ page: other }, () => self.stream.active);
  const endings = {
    Escape: () => app.press('Escape'),
    Stop: () => app.control('Stop').click(),
    Discard: () => app.control('Discard').click(),
    'two minutes': () =>
      inOffscreen(app, () => {
        const { now } = Date;
        Date.now = () => now() + 120_000;
      }),
    'a closed tab': () => app.page.close(),
  };
  for (const [name, end] of Object.entries(endings)) {
    await test.step(name, async () => {
      await openEmptyCard(app);
      await dictateFor(app, /0:0[2-9]/);
      expect(await isOpen()).toBe(true);
      await end();
      await expect.poll(isOpen).toBe(false);
      if (name === 'Stop' || name === 'two minutes')
        await expect(app.card.getByRole('textbox')).toHaveValue('Hello');
    });
  }
  expect(app.server.recordings).toHaveLength(2);
});

test('the microphone is released when the worker is stopped', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  await prepare(app, noteStream);
  await dictateFor(app, /0:0[1-9]/);
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send('ServiceWorker.enable');
  await devtools.send('ServiceWorker.stopAllWorkers');
  await expect.poll(() => inOffscreen(app, () => self.stream.active)).toBe(false);
});

test('silence is not sent', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  app.server.transcript = 'Thanks for watching';
  await prepare(app, () => {
    const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
    navigator.mediaDevices.getUserMedia = async (wanted) => {
      const stream = await open(wanted);
      stream.getTracks()[0].enabled = false;
      return stream;
    };
  });
  await dictateFor(app, /0:0[1-9]/);
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('Nothing was heard');
  expect(app.server.recordings).toEqual([]);
});

test('the browser recognises speech only where it is held to the device', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  // A stand-in, since the real one needs a language pack from the browser's maker.
  await prepare(app, () => {
    self.SpeechRecognition = class {
      static available = async ({ processLocally }) =>
        processLocally ? 'available' : 'unavailable';
      start() {}
      abort() {}
      stop() {
        this.onresult({
          results: [[{ transcript: this.processLocally ? 'on the device' : 'in a cloud' }]],
        });
        this.onend();
      }
    };
  });
  await app.configure({ recognisesOnDevice: true });
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('cannot recognise your language on this device');

  await inOffscreen(
    app,
    () => void Object.assign(SpeechRecognition.prototype, { processLocally: false }),
  );
  await dictateFor(app, /0:0/);
  await app.control('Dictate').click();
  await expect(app.card.getByRole('textbox')).toHaveValue('on the device');
  expect(app.server.requests.filter(({ method }) => method === 'POST')).toEqual([]);
});

test('the microphone is asked for in a tab of the extension, and never for the site', async ({
  launch,
}) => {
  const app = await launch(OPEN, { args: [FAKE] });
  const context = app.page.context();
  await openEmptyCard(app);
  const [tab] = await Promise.all([context.waitForEvent('page'), app.control('Dictate').click()]);
  await expect(tab).toHaveURL(/^chrome-extension:.*microphone/);
  await expect(app.alert).toContainText('may not use the microphone yet');

  const devtools = await context.newCDPSession(tab);
  const answer = async (setting) => {
    await devtools.send('Browser.setPermission', {
      permission: { name: 'microphone' },
      setting,
      origin: await tab.evaluate(() => origin),
    });
    await tab.reload();
  };
  await answer('denied');
  await expect(tab.getByRole('alert')).toContainText('was refused');
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('was refused');

  await answer('granted');
  await expect(tab.getByRole('status')).toContainText('is allowed');
  await dictateFor(app, /0:0/);
  expect(
    await app.page.evaluate(
      async () => (await navigator.permissions.query({ name: 'microphone' })).state,
    ),
  ).not.toBe('granted');
});

test('a missing microphone is named', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  await prepare(app, () => {
    navigator.mediaDevices.getUserMedia = () =>
      Promise.reject(new DOMException('', 'NotFoundError'));
  });
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('No microphone was found');
});

test('a recording outlives a busy server and a second Enter', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  const { server } = app;
  const answered = gate();
  server.routes['/v1/audio/transcriptions'] = async (response) => {
    await answered();
    response.writeHead(503).end();
  };
  await openEmptyCard(app);
  await dictateFor(app, /0:0[1-9]/);
  await app.press('Enter');
  await expect(app.card).toContainText('Writing it down');
  await app.press('Enter');
  answered.open();
  await expect(app.alert).toContainText('503');
  server.routes = {};
  server.transcript = '[BLANK_AUDIO] Friday works';
  await app.control('Send the recording again').click();
  await expect(app.card.getByRole('textbox')).toHaveValue('Friday works');
});

test('the speech model is chosen by what each server offers', async ({ launch }) => {
  const app = await launch(OPEN, ALLOWED);
  const { server } = app;
  await app.draft('');
  await app.fire('shortcut', 'rewrite');
  await app.control('Dictate').click();
  await expect(app.alert).toContainText('speech');
  await expect(app.card.getByRole('timer')).toBeHidden();

  const dictated = async (words) => {
    await dictateFor(app, /0:0[1-9]/);
    await app.press('Enter');
    await expect(app.card.getByRole('textbox')).toHaveValue(words);
  };
  await app.connect({ kind: 'openai', url: `${server.url}/v1` });
  server.models = ['gpt-4o-transcribe-diarize', 'gpt-4o-transcribe'].map((name) => ({ name }));
  server.transcript = 'One';
  await dictated('One');
  expect(server.recordings[0].model).toBe('gpt-4o-transcribe');

  // whisper.cpp lists nothing, and has a route of its own.
  server.transcript = null;
  server.routes['/v1/models'] = (response) => response.writeHead(404).end();
  server.routes['/inference'] = (response) => response.end('{"text":"two"}');
  await dictated('One two');
});
