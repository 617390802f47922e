import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { Checkbox } from '../form/checkbox';
import { Shortcuts } from '../shortcuts';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';

export function ButtonAndShortcuts({ settings, update }: SettingsProps): VNode {
  return (
    <Panel title={t('buttonAndShortcuts')}>
      <Checkbox
        label={t('showButton')}
        hint={t('showButtonHint')}
        value={settings.showButton}
        onChange={(showButton) => update({ showButton })}
      />
      <h3>{t('shortcuts')}</h3>
      <Shortcuts
        ids={['rewrite', 'reply', 'next-mark', 'fix-mark', 'summarize', 'translate-selection']}
      />
    </Panel>
  );
}
