import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import {
  addedConnections,
  exportSettings,
  mergeImport,
  readSettingsFile,
} from '../../lib/settings/backup';
import { parseHeaders } from '../../lib/settings/headers';
import { repairSettings } from '../../lib/settings/schema';
import { serverUrl } from '../../lib/settings/server-url';
import { loadForEditing, loadSettings, saveChange } from '../../lib/settings/storage';
import formatOne from './settings-format-1.json';

const { app: _app, ...FORMAT_ONE } = formatOne;
const FORMAT_THREE = {
  ...FORMAT_ONE,
  version: 3,
  actions: FORMAT_ONE.actions.map((action) => ({
    ...action,
    connectionId: '',
    shortcutSlot: action.id === 'own' ? 1 : null,
  })),
  keepRecentDrafts: true,
  dialect: null,
  dictionary: [],
  replyConnectionId: '',
  readingConnectionId: '',
  speechConnectionId: '',
  speechModel: '',
  recognisesOnDevice: false,
  showButton: true,
  sitesWithoutButton: [],
  showSummarize: true,
  showTranslate: true,
};
const FORMAT_FOUR = {
  ...FORMAT_THREE,
  version: 4,
  actions: [
    ...FORMAT_THREE.actions,
    { id: 'polite', name: '', prompt: '', connectionId: '', shortcutSlot: null },
  ],
  showMarks: true,
  sitesWithoutMarks: [],
  checkWithModel: false,
  usesWhisper: false,
  whisperModel: null,
  spokenLanguage: '',
  checkWithLanguageTool: false,
};
const STORED = { ...FORMAT_FOUR, version: 5, mutedKinds: [], claims: [] };
const read = (bytes) => readSettingsFile(new Blob([bytes]));

describe('a save', () => {
  const stored = async () => (await browser.storage.local.get('settings')).settings;
  const note = (id, text = '') => ({ id, topic: '', text });
  beforeEach(() => vi.stubGlobal('navigator', { locks: { request: (_name, work) => work() } }));

  test('never touches settings of a newer format', async () => {
    const settings = { ...STORED, version: 99, future: true };
    await browser.storage.local.set({ settings });
    const { settings: read, isReadOnly } = await loadForEditing();
    await saveChange(read, { ...read, sendContext: !read.sendContext });
    expect([isReadOnly, read.notes, await stored()]).toEqual([true, STORED.notes, settings]);
  });

  test('keeps values that it cannot read', async () => {
    const connections = [{ id: 'a', kind: 'telepathy', range: 3 }];
    await browser.storage.local.set({ settings: { ...STORED, connections, future: true } });
    const read = await loadSettings();
    await saveChange(read, { ...read, connections: [{ ...read.connections[0], name: 'Mine' }] });
    expect(await stored()).toMatchObject({
      future: true,
      connections: [{ ...connections[0], name: 'Mine' }],
    });
  });

  test('keeps what another tab changed, also in the same list', async () => {
    await browser.storage.local.set({ settings: { ...STORED, notes: [note('a'), note('b')] } });
    const before = await loadSettings();
    await saveChange(before, {
      ...before,
      aboutMe: { ...before.aboutMe, name: 'Jo' },
      notes: [note('a', 'new'), note('c')],
    });
    await saveChange(before, {
      ...before,
      aboutMe: { ...before.aboutMe, style: 'Dry' },
      notes: [...before.notes, note('d')],
    });
    expect(await loadSettings()).toMatchObject({
      aboutMe: { name: 'Jo', style: 'Dry' },
      notes: [note('a', 'new'), note('d'), note('c')],
    });
  });
});

test('settings of format 1 open whole', async () => {
  await browser.storage.local.set({ settings: FORMAT_ONE });
  expect(await loadSettings()).toEqual(STORED);
  expect(await read(JSON.stringify(formatOne))).toEqual({ settings: STORED });
  expect(JSON.parse(exportSettings(STORED))).toEqual({ app: 'sparkdraft', ...STORED });
});

test('settings of format 2 open whole', async () => {
  const formatTwo = { ...formatOne, version: 2, keepRecentDrafts: false };
  const settings = { ...STORED, keepRecentDrafts: false };
  await browser.storage.local.set({ settings: formatTwo });
  expect(await loadSettings()).toEqual(settings);
  expect(await read(JSON.stringify(formatTwo))).toEqual({ settings });
});

test('settings of format 3 open whole', async () => {
  await browser.storage.local.set({ settings: FORMAT_THREE });
  expect(await loadSettings()).toEqual(STORED);
  const file = JSON.stringify({ app: 'sparkdraft', ...FORMAT_THREE });
  expect(await read(file)).toEqual({ settings: STORED });
});

test('settings of format 4 open whole, and a deleted action stays deleted', async () => {
  const actions = FORMAT_THREE.actions;
  await browser.storage.local.set({ settings: { ...FORMAT_FOUR, actions } });
  expect(await loadSettings()).toEqual({ ...STORED, actions });
  expect(await read(JSON.stringify({ app: 'sparkdraft', ...FORMAT_FOUR }))).toEqual({
    settings: STORED,
  });
});

describe('a damaged value', () => {
  test('falls back alone', () => {
    const [connection] = STORED.connections;
    const damaged = {
      ...STORED,
      waitMinutes: 'soon',
      aboutMe: { ...STORED.aboutMe, style: 7 },
      connections: [null, { ...connection, temperature: 99 }],
    };
    expect(repairSettings(damaged)).toEqual({
      ...STORED,
      waitMinutes: 20,
      aboutMe: { ...STORED.aboutMe, style: '' },
      connections: [{ ...connection, temperature: null }],
    });
  });

  test('of any shape leaves the other settings as they were', () => {
    const keys = Object.keys(STORED).filter((key) => key !== 'actions');
    fc.assert(
      fc.property(fc.constantFrom(...keys), fc.jsonValue(), (key, junk) => {
        expect({ ...repairSettings({ ...STORED, [key]: junk }), [key]: null }).toEqual({
          ...STORED,
          [key]: null,
        });
      }),
    );
  });

  test('is repaired into settings that can be exported and imported again', async () => {
    const [connection] = STORED.connections;
    const junk = fc.oneof(fc.jsonValue(), fc.constantFrom(-1, 0, 0.5, 300.5, 1e9, ''));
    const damage = (whole) =>
      fc.dictionary(fc.constantFrom(...Object.keys(whole)), junk, { maxKeys: 3 });
    await fc.assert(
      fc.asyncProperty(damage(STORED), damage(connection), async (outer, inner) => {
        const connections = [{ ...connection, ...inner }];
        const settings = repairSettings({ ...STORED, connections, ...outer });
        expect(await read(exportSettings(settings))).toEqual({ settings });
      }),
    );
  });
});

test.each([
  ['ollama', ' localhost:11434/ ', 'http://localhost:11434'],
  ['ollama', '192.168.1.5', 'http://192.168.1.5:11434'],
  ['ollama', 'HTTP://127.0.0.1:11434/api', 'http://127.0.0.1:11434'],
  ['ollama', '"http://[::1]:11434/api/generate/"', 'http://[::1]:11434'],
  ['ollama', 'ai.example.com/ollama/api/chat', 'https://ai.example.com/ollama'],
  ['chatterd', '203.0.113.7/llmprompt/', 'https://203.0.113.7'],
  ['chatterd', 'localhost:8443', 'https://localhost:8443'],
  ['openai', 'localhost:1234', 'http://localhost:1234/v1'],
  ['openai', 'openrouter.ai/api/v1/chat/completions', 'https://openrouter.ai/api/v1'],
  ['anthropic', 'api.anthropic.com/v1/messages', 'https://api.anthropic.com'],
  ['vercel', 'localhost:3000', 'http://localhost:3000/api/chat'],
  ['ollama', '', null],
  ['ollama', 'my server', null],
  ['ollama', 'ftp://host', null],
  ['ollama', 'http:/localhost', null],
  ['ollama', 'http://user:secret@host', 'http://host'],
  [
    'openai',
    'https://a.openai.azure.com/openai/deployments/d/chat/completions?api-version=2024-10-21',
    'https://a.openai.azure.com/openai/deployments/d?api-version=2024-10-21',
  ],
])('%s reads %j as %j', (kind, url, expected) => {
  expect(serverUrl({ kind, url })).toBe(expected);
});

test('extra headers are read by the line, and a bad line is named', () => {
  expect(parseHeaders('X-A: 1: 2\r\n\nnonsense\nX-B: é')).toEqual({
    headers: { 'x-a': '1: 2' },
    badLine: 3,
  });
});

describe('import', () => {
  const json = exportSettings(STORED);

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${json}`)],
    ['CRLF', Buffer.from(json.replaceAll('\n', '\r\n'))],
    ['UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(json, 'utf16le')],
  ])('reads a file with %s the same', async (_name, bytes) => {
    expect(await read(bytes)).toEqual({ settings: STORED });
  });

  test.each([
    [{ problem: 'tooLarge' }, json + ' '.repeat(1_000_000)],
    [{ problem: 'encoding' }, Buffer.from(json, 'latin1')],
    [{ problem: 'notJson' }, json.slice(0, -9)],
    [{ problem: 'notOurs' }, '{"name":"package"}'],
    [{ problem: 'badValue', detail: 'version' }, '{"app":"sparkdraft","version":"1"}'],
    [{ problem: 'newer', detail: '99' }, json.replace(/"version": \d+/, '"version": 99')],
    [
      { problem: 'badValue', detail: 'connections.0.kind' },
      json.replace('"openai"', '"telepathy"'),
    ],
  ])('refuses a file as %j', async (result, content) => {
    expect(await read(content)).toMatchObject(result);
  });

  test('keeps each job on the file’s own server, where its id is taken', () => {
    const imported = {
      ...STORED,
      connections: [{ ...STORED.connections[0], url: 'https://other.example.com' }],
      actions: [{ ...STORED.actions[0], connectionId: 'work' }],
      speechConnectionId: 'work',
      replyConnectionId: 'unknown',
    };
    expect(mergeImport(STORED, imported)).toMatchObject({
      actions: [{ connectionId: 'work+' }],
      speechConnectionId: 'work+',
      replyConnectionId: '',
    });
  });

  test('never points a saved connection at another server', () => {
    const imported = {
      ...STORED,
      connections: [{ ...STORED.connections[0], url: 'https://other.example.com' }],
    };
    const merged = mergeImport(STORED, imported);
    expect(addedConnections(STORED, imported)).toHaveLength(1);
    expect(merged.connections).toEqual([
      STORED.connections[0],
      { ...imported.connections[0], id: 'work+' },
    ]);
    expect(mergeImport(STORED, STORED)).toEqual(STORED);
  });
});
