import browser from 'webextension-polyfill';
import type { Preferences } from '../messages/to-content';
import { isProofreaderKind, languageToolOf, type Settings } from '../settings/schema';
import { covers } from '../settings/sites';
import { deliver } from './frames';
import type { Sender } from './sender';

export function preferencesFor({ hostnames }: Sender, settings: Settings): Preferences {
  const { disabledSites, warmWhileTyping, sendContext, streamIntoBox, actions, defaultActionId } =
    settings;
  const isAmong = (sites: string[]): boolean =>
    sites.some((site) => hostnames.some((hostname) => covers(site, hostname)));
  const isOff = isAmong(disabledSites);
  return {
    isOff,
    showsButton: !isOff && settings.showButton && !isAmong(settings.sitesWithoutButton),
    showsMarks: !isOff && settings.showMarks && !isAmong(settings.sitesWithoutMarks),
    checksSentences:
      settings.checkWithModel || (settings.checkWithLanguageTool && !!languageToolOf(settings)),
    warmWhileTyping,
    sendContext,
    streamIntoBox,
    actions: actions.map(({ id, name, connectionId }) => ({
      id,
      name,
      hasModel: settings.connections.some(
        (each) => each.id === connectionId && !isProofreaderKind(each.kind),
      ),
    })),
    defaultActionId,
  };
}

export async function announcePreferences(): Promise<void> {
  for (const { id } of await browser.tabs.query({ discarded: false }))
    if (id !== undefined)
      void deliver(id, undefined, { delivery: { type: 'preferences-changed' } });
}
