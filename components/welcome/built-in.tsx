import type { VNode } from 'preact';
import { browserModelAvailability } from '../../lib/backends/browser-model';
import { t } from '../../lib/i18n';
import { newConnection } from '../../lib/settings/presets';
import type { Connection } from '../../lib/settings/schema';
import { BrowserModel } from '../engines/browser-model';
import { isOffered } from '../engines/offered';
import { OnDeviceModels } from '../engines/on-device-models';
import { useLoaded } from '../use-loaded';

/** The engines that need no server, as far as this browser has them. */
export function BuiltIn({
  active,
  isOnlyWay,
  onAdopt,
}: {
  active: Connection | undefined;
  /** No server was found, so getting a model here is the page's one primary step. */
  isOnlyWay: boolean;
  onAdopt(connection: Connection): void;
}): VNode {
  const availability = useLoaded(browserModelAvailability, []);
  const isNextStep = isOnlyWay && (!active || active.kind === 'proofreader');
  return (
    <>
      {isOnlyWay && <p>{t('noServerFound')}</p>}
      <ul class="list">
        {isOffered('onDevice') && (
          <li>
            <div class="stack">
              <div class="tight">
                <h3>{t('preset_onDevice')}</h3>
                <p class="muted">{t('onDeviceIntro')}</p>
              </div>
              <details>
                <summary class={isNextStep ? 'primary' : ''}>{t('chooseModel')}</summary>
                <OnDeviceModels
                  chosen={active?.kind === 'on-device' ? active.model : ''}
                  onChoose={(model) => onAdopt({ ...newConnection('onDevice'), model })}
                />
              </details>
            </div>
          </li>
        )}
        {availability && availability !== 'unavailable' && (
          <li>
            <div class="tight">
              <h3>{t('preset_browser')}</h3>
              <BrowserModel onUse={() => onAdopt(newConnection('browser'))} />
            </div>
          </li>
        )}
        <li>
          <div class="stack">
            <div class="tight">
              <h3>{t('preset_proofreader')}</h3>
              <p class="muted">
                {t('proofreaderIntro')} {!active && t('proofreaderReady')}
              </p>
            </div>
            {active && active.kind !== 'proofreader' && (
              <div>
                <button
                  type="button"
                  class="outlined"
                  onClick={() => onAdopt(newConnection('proofreader'))}
                >
                  {t('useProofreader')}
                </button>
              </div>
            )}
          </div>
        </li>
      </ul>
    </>
  );
}
