import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { parseSite } from '../../lib/settings/sites';
import { DeleteButton } from '../form/buttons';
import { TextField } from '../form/text-field';
import { Notice } from '../notice';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';

export function Sites({ settings: { disabledSites }, update }: SettingsProps): VNode {
  const [typed, setTyped] = useState('');
  const [isWrong, setWrong] = useState(false);

  function add(event: Event): void {
    event.preventDefault();
    const site = parseSite(typed);
    setWrong(!site);
    if (!site) return;
    update({ disabledSites: [...new Set([...disabledSites, site])] });
    setTyped('');
  }

  return (
    <Panel title={t('sites')} intro={t('sitesIntro')}>
      {disabledSites.length > 0 && (
        <ul class="list">
          {disabledSites.map((site) => (
            <li key={site} class="row">
              <span class="spacer">{site}</span>
              <DeleteButton
                name={site}
                onClick={() =>
                  update({ disabledSites: disabledSites.filter((each) => each !== site) })
                }
              />
            </li>
          ))}
        </ul>
      )}
      <form class="inline-form" onSubmit={add}>
        <TextField label={t('site')} placeholder="example.com" value={typed} onChange={setTyped} />
        <button type="submit" class="outlined">
          {t('addSite')}
        </button>
      </form>
      {isWrong && <Notice tone="error">{t('badSite')}</Notice>}
    </Panel>
  );
}
