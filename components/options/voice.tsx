import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { languageLabel, t } from '../../lib/i18n';
import { localRecognition, recognitionFor } from '../../lib/speech/on-device';
import { mayTranscribe } from '../../lib/speech/transcription';
import { TextField } from '../form/text-field';
import { useLoaded } from '../use-loaded';
import type { SettingsProps } from '../use-settings';
import { ConnectionChoice } from './connection-choice';
import { Panel } from './panel';
import { Whisper } from './whisper';

/** No connection has these ids. */
const [ON_DEVICE, WHISPER] = ['\n', '\nwhisper'];

export function Voice({ settings, update }: SettingsProps): VNode {
  const { recognisesOnDevice, usesWhisper } = settings;
  const engines: [string, string][] = [[WHISPER, t('whisper')]];
  if (localRecognition() || recognisesOnDevice) engines.push([ON_DEVICE, t('browserRecognition')]);
  return (
    <Panel title={t('voice')} intro={t('voiceIntro')}>
      <div class="columns">
        <ConnectionChoice
          label={t('speechConnection')}
          connections={settings.connections.filter(mayTranscribe)}
          more={engines}
          value={
            recognisesOnDevice ? ON_DEVICE : usesWhisper ? WHISPER : settings.speechConnectionId
          }
          onChange={(id) =>
            update({
              recognisesOnDevice: id === ON_DEVICE,
              usesWhisper: id === WHISPER,
              ...(id !== ON_DEVICE && id !== WHISPER && { speechConnectionId: id }),
            })
          }
        />
        {!recognisesOnDevice && !usesWhisper && (
          <TextField
            label={t('speechModel')}
            hint={t('speechModelHint')}
            value={settings.speechModel}
            onChange={(speechModel) => update({ speechModel })}
          />
        )}
      </div>
      <Whisper settings={settings} update={update} />
      {recognisesOnDevice && <LanguagePack />}
      <p>
        <a href="/microphone.html" target="_blank" rel="noopener">
          {t('allowMicrophone')}
        </a>
      </p>
    </Panel>
  );
}

function LanguagePack(): VNode | null {
  const { language } = navigator;
  const [isInstalling, setInstalling] = useState(false);
  const { state, tag = language } = useLoaded(() => recognitionFor(language), [isInstalling]) ?? {};
  const install = async (): Promise<void> => {
    setInstalling(true);
    await localRecognition()
      ?.install({ langs: [tag], processLocally: true })
      .catch(() => false);
    setInstalling(false);
  };
  if (!state) return null;
  const shown = isInstalling ? 'downloading' : state;
  return (
    <div class="row">
      <span class="spacer" role="status">
        {languageLabel(language)}:{' '}
        {shown === 'downloadable' ? t('notDownloaded') : t(`availability_${shown}`)}
      </span>
      {shown === 'downloadable' && (
        <button type="button" class="outlined" onClick={install}>
          {t('download')}
        </button>
      )}
    </div>
  );
}
