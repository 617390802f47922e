import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { whisperModels } from '../../lib/assets/stores';
import { downloadWhisper, whisperBytes } from '../../lib/assets/whisper';
import { languageChoices, t } from '../../lib/i18n';
import { WHISPER_MODELS } from '../../lib/settings/schema';
import { chosenWhisper } from '../../lib/speech/whisper';
import { LANGUAGE_CODES } from '../../lib/text/languages/codes';
import { SelectField } from '../form/select-field';
import { formatSize } from '../format-size';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';
import type { SettingsProps } from '../use-settings';
import { useAskedDownload } from './use-asked-download';

const UNKNOWN_TO_WHISPER = ['ku', 'or'];

export function Whisper({ settings, update }: SettingsProps): VNode {
  const download = useDownload();
  const [deletions, setDeletions] = useState(0);
  const stored = useLoaded(whisperModels.names, [download.isRunning, deletions]);
  const model = chosenWhisper(settings);
  const fetchModel = (): Promise<void> =>
    download.start(async (signal, onProgress) => {
      if (!(await whisperModels.names()).includes(model))
        await downloadWhisper(model, { signal, onProgress });
    });
  const holder = useAskedDownload((name) => {
    if (name !== 'whisper') return false;
    void update({ usesWhisper: true, recognisesOnDevice: false });
    void fetchModel();
    return true;
  });
  const languages = languageChoices(
    LANGUAGE_CODES.filter((code) => !UNKNOWN_TO_WHISPER.includes(code)),
  );

  return (
    <div class="stack" ref={holder}>
      {settings.usesWhisper && (
        <>
          <div class="columns">
            <SelectField
              label={t('whisperModel')}
              value={model}
              options={WHISPER_MODELS.map((each) => [
                each,
                t(`whisper_${each}`, formatSize(whisperBytes(each))),
              ])}
              onChange={(chosen) =>
                update({ whisperModel: WHISPER_MODELS.find((each) => each === chosen) ?? null })
              }
            />
            <SelectField
              label={t('spokenLanguage')}
              value={settings.spokenLanguage}
              options={[['', t('browsersLanguage')], ...languages]}
              onChange={(spokenLanguage) => update({ spokenLanguage })}
            />
          </div>
          {stored && !download.isRunning && (
            <div class="row">
              {stored.includes(model) ? (
                <button
                  type="button"
                  class="outlined"
                  onClick={async () => {
                    await whisperModels.remove(model);
                    setDeletions(deletions + 1);
                  }}
                >
                  {t('deleteNamed', `Whisper ${model}`)}
                </button>
              ) : (
                <button type="button" class="primary" onClick={fetchModel}>
                  {t('downloadNamed', `Whisper ${model} (${formatSize(whisperBytes(model))})`)}
                </button>
              )}
              <span class="hint">{t('whisperSource')}</span>
            </div>
          )}
          {download.view}
        </>
      )}
    </div>
  );
}
