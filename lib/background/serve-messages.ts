import { union } from 'es-toolkit';
import browser, { type Runtime } from 'webextension-polyfill';
import {
  type BackgroundRequest,
  backgroundRequestSchema,
  DICTATION_PORT,
} from '../messages/to-background';
import { addToDictionary } from '../settings/dictionary';
import { keepRecentDraft } from '../settings/recent-drafts';
import { loadSettings, saveChange } from '../settings/storage';
import { recall, remember } from '../settings/tab-memory';
import { MAX_DRAFT_CHARACTERS } from '../text/core/limits';
import { languageName } from '../text/languages/codes';
import { enterFrames } from './frames';
import { serveJob } from './job/serve-job';
import { claim, matchUser, noteSent } from './know-user';
import { openPage, openToAdd } from './open-page';
import { preferencesFor } from './preferences';
import { findFrame, offerFrame, relay } from './relay';
import { type Sender, senderOf, siteOf } from './sender';
import { serveDictation } from './serve-dictation';
import { mark, suggestFor } from './serve-marks';
import { warm } from './warm';

/** A content script may have been taken over by its page, so every message is parsed and its sender checked. */
export function serveMessages(): void {
  browser.runtime.onConnect.addListener((port) => {
    if (!senderOf(port.sender)) port.disconnect();
    else if (port.name === DICTATION_PORT) serveDictation(port);
    else serveJob(port);
  });
  browser.runtime.onMessage.addListener((message: unknown, from: Runtime.MessageSender) => {
    const request = backgroundRequestSchema.safeParse(message).data;
    const sender = senderOf(from);
    return request && sender ? answer(request, sender) : undefined;
  });
}

async function answer(request: BackgroundRequest, sender: Sender): Promise<unknown> {
  switch (request.type) {
    case 'preferences':
      return preferencesFor(sender, await loadSettings());
    case 'warm':
      return void warm();
    case 'enter-frames':
      return enterFrames(sender.tabId);
    case 'open-page':
      return request.add ? openToAdd(request.add) : openPage(request.page);
    case 'match-user':
      return matchUser(sender, request.messages);
    case 'note-sent':
      return noteSent(sender, request.fingerprint);
    case 'claim':
      return claim(sender, request.identity, request.isOwn);
    case 'keep-reply':
      return remember(sender.tabId, siteOf(sender.hostnames[0]), () => ({ reply: request.reply }));
    case 'waiting-reply':
      return (await recall(sender.tabId, siteOf(sender.hostnames[0]))).reply;
    case 'keep-draft': {
      const isWanted =
        !sender.isPrivate &&
        request.draft.text.length <= 2 * MAX_DRAFT_CHARACTERS &&
        (await loadSettings()).keepRecentDrafts;
      return isWanted && keepRecentDraft(sender.tabId, request.draft);
    }
    case 'add-word':
      return addToDictionary(request.word);
    case 'mute-kind': {
      const settings = await loadSettings();
      return saveChange(settings, {
        ...settings,
        mutedKinds: union(settings.mutedKinds, [request.kind]),
      });
    }
    case 'set-language': {
      const settings = await loadSettings();
      return saveChange(settings, { ...settings, language: languageName(request.code) });
    }
    case 'mark':
      return mark(request.stage, request.texts, sender);
    case 'suggest':
      return suggestFor(request.word, request.language);
    case 'find-frame':
      return findFrame(sender, request.wanted, request.id);
    case 'offer-frame':
      return offerFrame(sender, request.id);
    case 'relay':
      return relay(sender, request.frameId, request.message);
  }
}
