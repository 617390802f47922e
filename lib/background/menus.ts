import browser from 'webextension-polyfill';
import { t } from '../i18n';
import type { Command } from '../messages/to-content';
import { actionName } from '../settings/names';
import { loadSettings } from '../settings/storage';
import { sendCommand } from './frames';

const ACTION_PREFIX = 'action:';

export function serveMenusAndShortcuts(): void {
  browser.contextMenus.onClicked.addListener(({ menuItemId, frameId = 0 }, tab) => {
    const id = String(menuItemId);
    const command: Command =
      id === 'reply'
        ? { type: 'reply', onlyIfFocused: false }
        : { type: 'rewrite', actionId: id.slice(ACTION_PREFIX.length), onlyIfFocused: false };
    if (tab?.id !== undefined) void sendCommand(tab.id, frameId, command);
  });
  // The browser does not say which frame has the focus, so each one decides for itself.
  browser.commands.onCommand.addListener((id, tab) => {
    if (tab?.id !== undefined && (id === 'rewrite' || id === 'reply'))
      void sendCommand(tab.id, undefined, { type: id, onlyIfFocused: true });
  });
}

export async function rebuildMenus(): Promise<void> {
  await navigator.locks.request('menus', async () => {
    const { actions } = await loadSettings();
    await browser.contextMenus.removeAll();
    browser.contextMenus.create({ id: 'reply', title: t('menuReply'), contexts: ['selection'] });
    for (const action of new Map(actions.map((each) => [each.id, each])).values()) {
      // A single ampersand would mark an access key.
      const title = actionName(action).replaceAll('&', '&&');
      browser.contextMenus.create({ id: ACTION_PREFIX + action.id, title, contexts: ['editable'] });
    }
  });
}
