import { filterAsync, uniq } from 'es-toolkit';
import browser from 'webextension-polyfill';
import { CHECKERS } from '../checkers';
import type { Preferences } from '../messages/to-content';
import { isProofreaderKind, type Settings } from '../settings/schema';
import { covers } from '../settings/sites';
import { deliver } from './frames';
import type { Sender } from './sender';

export async function preferencesFor(
  { hostnames }: Sender,
  settings: Settings,
): Promise<Preferences> {
  const { disabledSites, warmWhileTyping, sendContext, streamIntoBox, actions, defaultActionId } =
    settings;
  const isAmong = (sites: string[]): boolean =>
    sites.some((site) => hostnames.some((hostname) => covers(site, hostname)));
  const isOff = isAmong(disabledSites);
  const showsMarks = !isOff && settings.showMarks && !isAmong(settings.sitesWithoutMarks);
  const checkers = showsMarks
    ? await filterAsync(CHECKERS, async ({ isOn }) => isOn(settings))
    : [];
  return {
    isOff,
    showsButton: !isOff && settings.showButton && !isAmong(settings.sitesWithoutButton),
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
