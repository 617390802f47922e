import type { VNode } from 'preact';
import type { Model } from '../../lib/backends/backend';
import { modelOn } from '../../lib/backends/models';
import { t } from '../../lib/i18n';
import { connectionName } from '../../lib/settings/names';
import { DEFAULT_CONNECTION } from '../../lib/settings/presets';
import { type Connection, connectionOrActive, languageToolOf } from '../../lib/settings/schema';
import { serverUrl } from '../../lib/settings/server-url';
import { Checkbox } from '../form/checkbox';
import { describeModel } from '../model-label';
import type { SettingsProps } from '../use-settings';

export function CheckWithModel({ settings, update }: SettingsProps): VNode {
  const fix = settings.actions.find(({ id }) => id === 'fix');
  const connection = connectionOrActive(settings, fix?.connectionId) ?? DEFAULT_CONNECTION;
  return (
    <Checkbox
      label={t('checkWithModel')}
      hint={t('checkWithModelHint', describeModel(expectedModel(connection)))}
      value={settings.checkWithModel}
      onChange={(checkWithModel) => update({ checkWithModel })}
    />
  );
}

export function MarkOptions({ settings, update }: SettingsProps): VNode {
  const languageTool = languageToolOf(settings);
  return (
    <>
      <Checkbox
        label={t('showMarks')}
        hint={t('showMarksHint')}
        value={settings.showMarks}
        onChange={(showMarks) => update({ showMarks })}
      />
      {settings.showMarks && (
        <>
          <CheckWithModel settings={settings} update={update} />
          {languageTool && (
            <Checkbox
              label={t('checkWithLanguageTool')}
              hint={t('checkWithLanguageToolHint', describeModel(expectedModel(languageTool)))}
              value={settings.checkWithLanguageTool}
              onChange={(checkWithLanguageTool) => update({ checkWithLanguageTool })}
            />
          )}
        </>
      )}
    </>
  );
}

/** Read from the settings alone, so that it is known also while the server is down. */
function expectedModel(connection: Connection): Model {
  const url = serverUrl(connection);
  const name = connection.model.trim() || connectionName(connection);
  return url ? modelOn({ url }, name) : { name, destination: null };
}
