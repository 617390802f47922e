import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { MODEL_CATALOG } from '../../lib/assets/model-catalog';
import { deleteStoredModel, listStoredModels } from '../../lib/assets/model-files';
import { downloadModel, importModel, modelNameOf } from '../../lib/assets/models';
import { t } from '../../lib/i18n';
import { hasGraphicsChip, secondsToFirstWord } from '../../lib/settings/this-computer';
import { DeleteButton, FileButton } from '../form/buttons';
import { TextField } from '../form/text-field';
import { formatSize } from '../format-size';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';

export function OnDeviceModels({
  chosen,
  onChoose,
}: {
  chosen: string;
  onChoose(model: string): void;
}): VNode {
  const download = useDownload();
  const [url, setUrl] = useState('');
  const [deletions, setDeletions] = useState(0);
  const stored = useLoaded(listStoredModels, [download.isRunning, deletions]) ?? [];
  const isFast = useLoaded(hasGraphicsChip, []);
  const fetchModel = (address: string): Promise<void> =>
    download.start(async (signal, onProgress) =>
      onChoose(await downloadModel(address, { signal, onProgress })),
    );
  const remove = async (name: string): Promise<void> => {
    await deleteStoredModel(name);
    setDeletions(deletions + 1);
  };

  if (download.isRunning) return <div class="stack">{download.view}</div>;
  return (
    <div class="stack">
      {download.view}
      {isFast === false && (
        <p class="hint">
          {t(
            'onProcessor',
            navigator.hardwareConcurrency,
            secondsToFirstWord('first'),
            secondsToFirstWord('later'),
          )}
        </p>
      )}
      {isFast && <p class="hint">{t('onGraphicsChip')}</p>}
      <ul class="list" aria-label={t('onDeviceModels')}>
        {stored.map(({ name, bytes, isComplete, url: source }) => (
          <li key={name} class="row">
            <span class="spacer">
              {name}{' '}
              <span class="hint">{isComplete ? formatSize(bytes) : t('unfinishedDownload')}</span>
            </span>
            {isComplete && (
              <button
                type="button"
                class="outlined"
                disabled={name === chosen}
                onClick={() => onChoose(name)}
              >
                {t(name === chosen ? 'inUse' : 'use')}
              </button>
            )}
            {!isComplete && source && (
              <button type="button" class="outlined" onClick={() => fetchModel(source)}>
                {t('resume')}
              </button>
            )}
            <DeleteButton name={name} onClick={() => remove(name)} />
          </li>
        ))}
        {MODEL_CATALOG.filter(
          (model) => !stored.some((each) => modelNameOf(model.url) === each.name),
        ).map(({ title, bytes, licence, url: source }) => (
          <li key={source} class="row">
            <span class="spacer">
              {title} <span class="hint">{`${formatSize(bytes)} · ${licence}`}</span>
            </span>
            <button
              type="button"
              class="outlined"
              aria-label={t('downloadNamed', title)}
              onClick={() => fetchModel(source)}
            >
              {t('download')}
            </button>
          </li>
        ))}
      </ul>
      <div class="inline-form">
        <TextField
          label={t('modelUrl')}
          placeholder="https://…/model.gguf"
          value={url}
          onChange={setUrl}
        />
        <button
          type="button"
          class="outlined"
          disabled={!url.trim()}
          onClick={() => fetchModel(url)}
        >
          {t('download')}
        </button>
      </div>
      <div class="row">
        <FileButton
          label={t('chooseModelFile')}
          accept=".gguf"
          onFile={(file) =>
            download.start(async (signal, onProgress) =>
              onChoose(await importModel(file, { signal, onProgress })),
            )
          }
        />
      </div>
    </div>
  );
}
