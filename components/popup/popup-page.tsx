import type { VNode } from 'preact';
import browser, { type Tabs } from 'webextension-polyfill';
import { checkStatus } from '../../lib/connections/probe';
import { t } from '../../lib/i18n';
import { withConnection } from '../../lib/settings/changes';
import { connectionName } from '../../lib/settings/names';
import { DEFAULT_CONNECTION } from '../../lib/settings/presets';
import { activeConnection } from '../../lib/settings/schema';
import { hasServer } from '../../lib/settings/server-url';
import { hostnameOf } from '../../lib/settings/sites';
import { ConnectionStatus } from '../connection-status';
import { Checkbox } from '../form/checkbox';
import { SelectField } from '../form/select-field';
import { Mark } from '../mark';
import { ModelField } from '../model-field';
import { Notice } from '../notice';
import { Shortcuts } from '../shortcuts';
import { useLoaded } from '../use-loaded';
import type { SettingsProps } from '../use-settings';
import { RecentDrafts } from './recent-drafts';
import { ThisSite } from './this-site';

const currentTab = async (): Promise<Tabs.Tab | undefined> =>
  (await browser.tabs.query({ active: true, currentWindow: true }))[0];

export function PopupPage({ settings, update }: SettingsProps): VNode {
  const active = activeConnection(settings);
  const connection = active ?? DEFAULT_CONNECTION;
  const status = useLoaded(() => checkStatus(connection), [connection]);
  const tab = useLoaded(currentTab, []);
  const hostname = tab?.url?.startsWith('http') && hostnameOf(tab.url);
  const fallsBack = !active && status && 'failure' in status;

  return (
    <main class="popup">
      <div class="row">
        <h1 class="spacer">
          <Mark size={20} />
          {t('extensionName')}
        </h1>
        <a href="/options.html" target="_blank" rel="noopener">
          {t('options')}
        </a>
      </div>
      {!status && <p class="muted">{t('testing')}</p>}
      {status && !fallsBack && <ConnectionStatus outcome={status} />}
      {fallsBack && (
        <Notice tone="warning">
          {t('popupProofreader')}{' '}
          <a href="/welcome.html" target="_blank" rel="noopener">
            {t('setUpModel')}
          </a>
        </Notice>
      )}
      {active && (
        <SelectField
          label={t('connection')}
          value={active.id}
          options={settings.connections.map((each) => [each.id, connectionName(each)])}
          onChange={(activeConnectionId) => update({ activeConnectionId })}
        />
      )}
      {!fallsBack && (hasServer(connection.kind) || connection.kind === 'on-device') && (
        <ModelField
          key={connection.id}
          connection={connection}
          onChange={(model) =>
            update((current) => withConnection(current, { ...connection, model }))
          }
        />
      )}
      {hostname && <ThisSite hostname={hostname} settings={settings} update={update} />}
      {tab?.id !== undefined && <RecentDrafts tabId={tab.id} />}
      <Shortcuts ids={['rewrite', 'reply']} />
      <div class="everywhere">
        <Checkbox
          label={t('showMarks')}
          hint={t('onEverySite')}
          value={settings.showMarks}
          onChange={(showMarks) => update({ showMarks })}
        />
      </div>
    </main>
  );
}
