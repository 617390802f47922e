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
      {settings.mutedKinds.length > 0 && <MutedKinds settings={settings} update={update} />}
    </>
  );
}

function MutedKinds({ settings: { mutedKinds }, update }: SettingsProps): VNode {
  return (
    <>
      <h3>{t('mutedKinds')}</h3>
      <ul class="list" aria-label={t('mutedKinds')}>
        {mutedKinds.map((kind) => (
          <li key={kind} class="row">
            <span class="spacer">{t(`reason_${kind}`)}</span>
            <button
              type="button"
              class="link"
              aria-label={`${t('unmuteKind')}: ${t(`reason_${kind}`)}`}
              onClick={() => update({ mutedKinds: mutedKinds.filter((each) => each !== kind) })}
            >
              {t('unmuteKind')}
            </button>
          </li>
        ))}
      </ul>
    </>
  );
}

/** Read from the settings alone, so that it is known also while the server is down. */
function expectedModel(connection: Connection): Model {
  const url = serverUrl(connection);
  const name = connection.model.trim() || connectionName(connection);
  return url ? modelOn({ url }, name) : { name, destination: null };
}
