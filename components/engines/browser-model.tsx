import type { VNode } from 'preact';
import { browserModelAvailability, downloadBrowserModel } from '../../lib/backends/browser-model';
import { t } from '../../lib/i18n';
import { useLoaded } from '../hooks';
import { useTransfer } from '../transfer-progress';

export function BrowserModel({ onUse }: { onUse?(): void }): VNode {
  const transfer = useTransfer();
  const loaded = useLoaded(browserModelAvailability, [transfer.isRunning]);
  const availability = transfer.isRunning ? 'downloading' : loaded;
  return (
    <div class="stack">
      <div class="row">
        <p class="spacer" role="status">
          {availability && t(`availability_${availability}`)}
        </p>
        {!transfer.isRunning &&
          (availability === 'downloadable' || availability === 'downloading') && (
            <button
              type="button"
              class="outlined"
              onClick={() => transfer.start(downloadBrowserModel)}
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
      {transfer.view}
    </div>
  );
}
