import { Plus } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { withConnection } from '../../lib/settings/changes';
import { connectionName } from '../../lib/settings/names';
import { DEFAULT_CONNECTION, newConnection } from '../../lib/settings/presets';
import { activeConnection, type Connection } from '../../lib/settings/schema';
import { deleteSecrets } from '../../lib/settings/secrets';
import { DeleteButton } from '../form/buttons';
import type { SettingsProps } from '../use-settings';
import { ConnectionForm } from './connection-form';
import { Panel } from './panel';

export function Connections({ settings, update }: SettingsProps): VNode {
  const active = activeConnection(settings);
  const shown = active ?? DEFAULT_CONNECTION;
  const save = (connection: Connection): void =>
    void update((current) => withConnection(current, connection));
  const remove = (id: string): void => {
    void deleteSecrets(id);
    update(({ connections }) => ({ connections: connections.filter((each) => each.id !== id) }));
  };

  return (
    <Panel title={t('connections')} intro={t(active ? 'connectionsIntro' : 'noConnections')}>
      {active && (
        <ul class="list">
          {settings.connections.map((connection) => (
            <li key={connection.id} class="row">
              <label class="check spacer">
                <input
                  type="radio"
                  name="connection"
                  checked={connection === active}
                  onChange={() => update({ activeConnectionId: connection.id })}
                />
                <span>
                  {connectionName(connection)} <span class="hint">{connection.model}</span>
                </span>
              </label>
              <DeleteButton
                name={connectionName(connection)}
                onClick={() => remove(connection.id)}
              />
            </li>
          ))}
        </ul>
      )}
      <ConnectionForm key={shown.id} connection={shown} onChange={save}>
        {active && (
          <button type="button" class="outlined" onClick={() => save(newConnection('ollama'))}>
            <Plus size={16} />
            {t('addConnection')}
          </button>
        )}
      </ConnectionForm>
    </Panel>
  );
}
