import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser, { type Commands } from 'webextension-polyfill';
import { t } from '../lib/i18n';

/** A page may not link to the browser's own. */
const openShortcutsPage = (): Promise<unknown> =>
  import.meta.env.FIREFOX
    ? browser.commands.openShortcutSettings()
    : browser.tabs.create({ url: 'chrome://extensions/shortcuts' });

/** The shortcuts as the browser has assigned them. Another extension may hold the keys that the manifest suggests. */
export function useCommands(): Commands.Command[] {
  const [commands, setCommands] = useState<Commands.Command[]>([]);
  useEffect(() => {
    const load = async (): Promise<void> => setCommands(await browser.commands.getAll());
    void load();
    // Chromium has no event for a change, which is made in another tab.
    addEventListener('focus', load);
    return () => removeEventListener('focus', load);
  }, []);
  return commands;
}

export function Shortcut({ command, label }: { command: Commands.Command; label?: string }): VNode {
  return (
    <div class="row shortcut">
      <span class="spacer">{label ?? command.description}</span>
      {command.shortcut ? (
        <kbd dir="ltr">{command.shortcut}</kbd>
      ) : (
        <span class="muted">{t('notSet')}</span>
      )}
      <button
        type="button"
        class="link"
        aria-label={t('changeShortcutOf', command.description ?? '')}
        onClick={openShortcutsPage}
      >
        {t('changeShortcut')}
      </button>
    </div>
  );
}

/** The shortcuts with these ids, set or not. */
export function Shortcuts({ ids }: { ids: string[] }): VNode {
  const commands = useCommands();
  return (
    <ul class="tight" aria-label={t('shortcuts')}>
      {ids
        .flatMap((id) => commands.find(({ name }) => name === id) ?? [])
        .map((command) => (
          <li key={command.name}>
            <Shortcut command={command} />
          </li>
        ))}
    </ul>
  );
}
