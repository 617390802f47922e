import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { parseSite } from '../../lib/settings/sites';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';
import { WordList } from './word-list';

export function Sites({ settings, update }: SettingsProps): VNode {
  return (
    <Panel title={t('sites')} intro={t('sitesIntro')}>
      <WordList
        entries={settings.disabledSites}
        labels={{
          field: t('site'),
          add: t('addSite'),
          refusal: t('badSite'),
          example: 'example.com',
        }}
        parse={parseSite}
        onChange={(disabledSites) => update({ disabledSites })}
      />
    </Panel>
  );
}
