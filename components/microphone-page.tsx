import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Failure, toFailure } from '../lib/failure';
import { t } from '../lib/i18n';
import { openMicrophone } from '../lib/speech/microphone';
import { Mark } from './mark';
import { FailureNotice, Notice } from './notice';
import { useLoaded } from './use-loaded';

async function ask(): Promise<Failure | null> {
  try {
    for (const track of (await openMicrophone({ mayAsk: true })).getTracks()) track.stop();
    return null;
  } catch (error) {
    return toFailure(error);
  }
}

/** The browser asks here, so that its answer is the extension's and not a site's. */
export function MicrophonePage(): VNode {
  const [tries, setTries] = useState(0);
  const failure = useLoaded(ask, [tries]);
  return (
    <main>
      <h1>
        <Mark size={26} />
        {t('allowMicrophone')}
      </h1>
      <div class="panel">
        <p>{t('microphoneIntro')}</p>
        {failure === null && <Notice tone="success">{t('microphoneAllowed')}</Notice>}
        {failure && (
          <FailureNotice failure={failure}>
            <div class="row">
              <button type="button" onClick={() => setTries(tries + 1)}>
                {t('retry')}
              </button>
            </div>
          </FailureNotice>
        )}
      </div>
    </main>
  );
}

/** What the window that records in Firefox shows. */
export function RecorderPage(): VNode {
  return (
    <main>
      <h1>
        <Mark size={26} />
        {t('dictation_listening')}
      </h1>
      <p>{t('recorderIntro')}</p>
    </main>
  );
}
