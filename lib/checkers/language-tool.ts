import * as z from 'zod/mini';
import type { Model, Server } from '../backends/backend';
import { prepareServer } from '../backends/model-client';
import { modelOn } from '../backends/models';
import { fetchJson } from '../backends/transport/http';
import { FailureError } from '../failure';
import { browserDialect } from '../settings/dictionary';
import { type Connection, languageToolOf, type Settings } from '../settings/schema';
import { serverUrl } from '../settings/server-url';
import { shifted, textAt } from '../text/core/edits';
import { spokenLanguage, withRegion } from '../text/languages/tags';
import type { Correction } from '../text/proofread/correction';
import {
  annotated,
  correctionsOf,
  matchesSchema,
  stretchesByLanguage,
} from '../text/proofread/language-tool';
import type { ChoosableChecker } from './checker';

const ENGLISHES = { american: 'en-US', british: 'en-GB', canadian: 'en-CA', australian: 'en-AU' };

const describe = (connection: Connection): Model =>
  modelOn({ url: serverUrl(connection) ?? connection.url }, 'LanguageTool');

export const languageTool: ChoosableChecker = {
  stage: 'sent',
  isOn: (settings) => settings.checkWithLanguageTool && !!languageToolOf(settings),
  async check(text, settings, signal) {
    const connection = languageToolOf(settings);
    const corrections = connection
      ? await checkGrammar(text, await prepareServer(connection), settings, signal)
      : [];
    return { corrections, isForeign: false };
  },
  describe,
  async reach(connection, signal) {
    await listLanguages(await prepareServer(connection), signal);
    return describe(connection);
  },
};

async function listLanguages(server: Server, signal: AbortSignal): Promise<string[]> {
  const listed = z.array(z.object({ longCode: z.string() }));
  return (await fetchJson(server, '/v2/languages', { signal }, listed)).map(
    (each) => each.longCode,
  );
}

/** By address, for as long as the worker lives. Each request counts against a server's rate limit. */
const languagesAt = new Map<string, string[]>();

async function checkGrammar(
  text: string,
  server: Server,
  { dialect, dictionary }: Settings,
  signal: AbortSignal,
): Promise<Correction[]> {
  const offered = languagesAt.get(server.url) ?? (await listLanguages(server, signal));
  languagesAt.set(server.url, offered);
  // A key with no user name is for a proxy in front of the server.
  const [, username, apiKey] = /^(.+):(.+)$/.exec(server.apiKey) ?? [];
  const account = username && apiKey ? { username, apiKey } : undefined;
  const preferred = [ENGLISHES[dialect ?? browserDialect()], ...navigator.languages];
  // Without a region, it checks no spelling in English or German.
  const tagFor = (code: string): string | undefined =>
    [...preferred.filter((tag) => tag.includes('-')), withRegion(code), code, ...offered].find(
      (tag) => offered.includes(tag) && spokenLanguage(tag) === spokenLanguage(code),
    );

  const stretches = stretchesByLanguage(text);
  const known = stretches.filter(({ code }) => !code || tagFor(code));
  if (known.length === 0 && stretches.length > 0) throw new FailureError('languageNotOffered');
  const found: Correction[] = [];
  for (const { code, ...span } of known) {
    const part = textAt(text, span);
    const variants = ['en', 'de', 'pt'].flatMap((each) => tagFor(each) ?? []).join();
    const body = new URLSearchParams({
      ...account,
      data: JSON.stringify(annotated(part)),
      ...(code
        ? { language: tagFor(code) ?? code }
        : { language: 'auto', preferredVariants: variants }),
    });
    const { matches } = await fetchJson(
      server,
      '/v2/check',
      { body, auth: account && {}, signal },
      matchesSchema,
    );
    found.push(
      ...correctionsOf(part, matches, dictionary, code).map((each) => shifted(each, span.start)),
    );
  }
  return found;
}
