import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { DEFAULT_WAIT_MINUTES, RANGES } from '../../lib/settings/schema';
import { Checkbox } from '../form/checkbox';
import { NumberField } from '../form/number-field';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';

export function Behaviour({ settings, update }: SettingsProps): VNode {
  return (
    <Panel title={t('behaviour')}>
      <Checkbox
        label={t('streamIntoBox')}
        hint={t('streamIntoBoxHint')}
        value={settings.streamIntoBox}
        onChange={(streamIntoBox) => update({ streamIntoBox })}
      />
      <Checkbox
        label={t('warmWhileTyping')}
        hint={t('warmWhileTypingHint')}
        value={settings.warmWhileTyping}
        onChange={(warmWhileTyping) => update({ warmWhileTyping })}
      />
      <Checkbox
        label={t('keepRecentDrafts')}
        hint={t('keepRecentDraftsHint')}
        value={settings.keepRecentDrafts}
        onChange={(keepRecentDrafts) => update({ keepRecentDrafts })}
      />
      <NumberField
        label={t('waitMinutes')}
        hint={t('waitMinutesHint')}
        placeholder={String(DEFAULT_WAIT_MINUTES)}
        range={RANGES.waitMinutes}
        value={settings.waitMinutes}
        onChange={(minutes) => update({ waitMinutes: minutes ?? DEFAULT_WAIT_MINUTES })}
      />
    </Panel>
  );
}
