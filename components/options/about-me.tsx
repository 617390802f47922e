import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { TextField } from '../form/text-field';
import type { SettingsProps } from '../use-settings';
import { Panel } from './panel';

export function AboutMe({ settings: { aboutMe }, update }: SettingsProps): VNode {
  return (
    <Panel title={t('aboutMe')} intro={t('aboutMeIntro')}>
      <TextField
        label={t('myName')}
        value={aboutMe.name}
        onChange={(name) => update({ aboutMe: { ...aboutMe, name } })}
      />
      <TextField
        label={t('myStyle')}
        placeholder={t('myStyleExample')}
        rows={2}
        value={aboutMe.style}
        onChange={(style) => update({ aboutMe: { ...aboutMe, style } })}
      />
    </Panel>
  );
}
