import browser from 'webextension-polyfill';
import { t } from '../i18n';
import type { Command } from '../messages/to-content';
import { commandOf } from '../settings/actions';
import { actionName } from '../settings/names';
import { loadSettings } from '../settings/storage';
import { sendCommand } from './frames';
import { openReader } from './reader-window';

const ACTION_PREFIX = 'action:';

/** The ids that a menu item and a shortcut share. */
function fixedCommand(id: string, onlyIfFocused: boolean): Command | undefined {
  if (id === 'rewrite' || id === 'reply' || id === 'next-mark' || id === 'fix-mark')
    return { type: id, onlyIfFocused };
  if (id === 'summarize') return { type: 'read', reading: 'summarize', onlyIfFocused };
  return id === 'translate-selection'
    ? { type: 'read', reading: 'translate', onlyIfFocused }
    : undefined;
}

async function actionCommand(shortcut: string): Promise<Command | undefined> {
  const action = (await loadSettings()).actions.find((each) => commandOf(each) === shortcut);
  return action && { type: 'rewrite', actionId: action.id, onlyIfFocused: true };
}

export function serveMenusAndShortcuts(): void {
  browser.contextMenus.onClicked.addListener(async (click, tab) => {
    const { menuItemId, frameId = 0 } = click;
    const id = String(menuItemId);
    const command = fixedCommand(id, false) ?? {
      type: 'rewrite',
      actionId: id.slice(ACTION_PREFIX.length),
      onlyIfFocused: false,
    };
    // Chromium's PDF viewer belongs to no tab.
    const answer = (tab?.id ?? -1) >= 0 && (await sendCommand(tab?.id ?? -1, frameId, command));
    if (answer === undefined || answer === false) await openReader(command, click, tab);
  });
  // The browser does not say which frame has the focus, so each one decides for itself.
  browser.commands.onCommand.addListener(async (id, tab) => {
    const command = fixedCommand(id, true) ?? (await actionCommand(id));
    if (command && tab?.id !== undefined) await sendCommand(tab.id, undefined, command);
  });
}

export async function rebuildMenus(): Promise<void> {
  await navigator.locks.request('menus', async () => {
    const { actions, showSummarize, showTranslate } = await loadSettings();
    await browser.contextMenus.removeAll();
    const onSelection = (id: string, title: string): unknown =>
      browser.contextMenus.create({ id, title, contexts: ['selection'] });
    onSelection('reply', t('menuReply'));
    if (showSummarize) onSelection('summarize', t('reading_summarize'));
    if (showTranslate) onSelection('translate-selection', t('reading_translate'));
    for (const action of new Map(actions.map((each) => [each.id, each])).values()) {
      // A single ampersand would mark an access key.
      const title = actionName(action).replaceAll('&', '&&');
      browser.contextMenus.create({ id: ACTION_PREFIX + action.id, title, contexts: ['editable'] });
    }
  });
}
