import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { Checkbox } from '../form/checkbox';
import type { SettingsProps } from '../use-settings';
import { ConnectionChoice } from './connection-choice';
import { Panel } from './panel';

export function Reading({ settings, update }: SettingsProps): VNode {
  return (
    <Panel title={t('reading')} intro={t('readingIntro')}>
      <ConnectionChoice
        label={t('readingConnection')}
        connections={settings.connections}
        value={settings.readingConnectionId}
        onChange={(readingConnectionId) => update({ readingConnectionId })}
      />
      <Checkbox
        label={t('showInMenu', t('reading_summarize'))}
        value={settings.showSummarize}
        onChange={(showSummarize) => update({ showSummarize })}
      />
      <Checkbox
        label={t('showInMenu', t('reading_translate'))}
        value={settings.showTranslate}
        onChange={(showTranslate) => update({ showTranslate })}
      />
    </Panel>
  );
}
