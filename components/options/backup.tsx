import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import {
  addedConnections,
  connectionsInUse,
  exportSettings,
  type ImportResult,
  mergeImport,
  readSettingsFile,
} from '../../lib/settings/backup';
import { connectionName } from '../../lib/settings/names';
import type { Settings } from '../../lib/settings/schema';
import { isExposed, serverUrl } from '../../lib/settings/server-url';
import { FileButton } from '../form/buttons';
import { Notice } from '../notice';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';

export function Backup({ settings, update }: SettingsProps): VNode {
  const [result, setResult] = useState<ImportResult | 'imported'>();

  function download(): void {
    const href = URL.createObjectURL(
      new Blob([exportSettings(settings)], { type: 'application/json' }),
    );
    Object.assign(document.createElement('a'), {
      href,
      download: 'sparkdraft-settings.json',
    }).click();
    URL.revokeObjectURL(href);
  }

  return (
    <Panel title={t('backup')} intro={t('backupIntro')}>
      <div class="row">
        <button type="button" class="outlined" onClick={download}>
          {t('export')}
        </button>
        <FileButton
          label={t('import')}
          accept=".json,application/json"
          onFile={async (file) => setResult(await readSettingsFile(file))}
        />
      </div>
      {result === 'imported' && <Notice tone="success">{t('imported')}</Notice>}
      {typeof result === 'object' && 'problem' in result && (
        <Notice tone="error">{t(`import_${result.problem}`, result.detail ?? '')}</Notice>
      )}
      {typeof result === 'object' && 'settings' in result && (
        <>
          <ImportPreview current={settings} imported={result.settings} />
          <div class="row">
            <button
              type="button"
              class="primary"
              onClick={async () => {
                if (await update((current) => mergeImport(current, result.settings)))
                  setResult('imported');
              }}
            >
              {t('confirmImport')}
            </button>
            <button type="button" class="outlined" onClick={() => setResult(undefined)}>
              {t('cancel')}
            </button>
          </div>
        </>
      )}
    </Panel>
  );
}

function ImportPreview({ current, imported }: { current: Settings; imported: Settings }): VNode {
  const added = addedConnections(current, imported);
  const used = connectionsInUse(mergeImport(current, imported));
  return (
    <Notice tone="warning">
      <p>{t(added.length > 0 ? 'importAdds' : 'importAddsNone')}</p>
      <ul>
        {added.map((connection) => (
          <li key={connection.id}>
            <b>{connectionName(connection)}</b> {serverUrl(connection) ?? connection.url}
            {isExposed(connection) && <p>{t('textOverHttp')}</p>}
          </li>
        ))}
      </ul>
      {used.length > 0 && <p>{t('importUses', used.map(connectionName).join(', '))}</p>}
      <p>{t('importReplaces')}</p>
    </Notice>
  );
}
