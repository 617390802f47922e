import type { VNode } from 'preact';
import { browserModelAvailability, downloadBrowserModel } from '../../lib/backends/browser-model';
import { t } from '../../lib/i18n';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';

export function BrowserModel({ onUse }: { onUse?(): void }): VNode {
  const download = useDownload();
  const loaded = useLoaded(browserModelAvailability, [download.isRunning]);
  const availability = download.isRunning ? 'downloading' : loaded;
  return (
    <div class="stack">
      <div class="row">
        <p class="spacer" role="status">
          {availability && t(`availability_${availability}`)}
        </p>
        {!download.isRunning &&
          (availability === 'downloadable' || availability === 'downloading') && (
            <button
              type="button"
              class="outlined"
              onClick={() => download.start(downloadBrowserModel)}
            >
              {t(availability === 'downloadable' ? 'download' : 'showProgress')}
            </button>
          )}
        {availability === 'available' && onUse && (
          <button type="button" class="outlined" onClick={onUse}>
            {t('useBrowserModel')}
          </button>
        )}
      </div>
      {download.view}
    </div>
  );
}
