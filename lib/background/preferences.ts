import { uniq } from 'es-toolkit';
import browser from 'webextension-polyfill';
import { checkersOn } from '../checkers';
import type { Preferences } from '../messages/to-content';
import { isProofreaderKind, type Settings } from '../settings/schema';
import { covers } from '../settings/sites';
import { deliver } from './frames';
import type { Sender } from './sender';

const isAmong = (sites: string[], { hostnames }: Sender): boolean =>
  sites.some((site) => hostnames.some((hostname) => covers(site, hostname)));

export const showsMarks = (sender: Sender, settings: Settings): boolean =>
  settings.showMarks &&
  !isAmong([...settings.disabledSites, ...settings.sitesWithoutMarks], sender);

export async function preferencesFor(sender: Sender, settings: Settings): Promise<Preferences> {
  const { disabledSites, warmWhileTyping, sendContext, streamIntoBox, actions, defaultActionId } =
    settings;
  const isOff = isAmong(disabledSites, sender);
  const checkers = showsMarks(sender, settings) ? await checkersOn(settings) : [];
  return {
    isOff,
    showsButton: !isOff && settings.showButton && !isAmong(settings.sitesWithoutButton, sender),
    markStages: uniq(checkers.map(({ stage }) => stage)),
    mutedKinds: settings.mutedKinds,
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
