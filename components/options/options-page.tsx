import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { DEFAULT_WAIT_MINUTES, RANGES } from '../../lib/settings/schema';
import { Checkbox } from '../form/checkbox';
import { NumberField } from '../form/number-field';
import { TextField } from '../form/text-field';
import { Mark } from '../mark';
import type { SettingsProps } from '../use-settings';
import { Actions } from './actions';
import { Backup } from './backup';
import { Connections } from './connections';
import { Panel } from './panel';
import { Proofreader } from './proofreader';
import { Replies } from './replies';
import { Sites } from './sites';

export function OptionsPage(props: SettingsProps): VNode {
  const { settings, update } = props;
  const { aboutMe } = settings;
  return (
    <main>
      <div class="tight">
        <h1>
          <Mark size={26} />
          {t('optionsTitle')}
        </h1>
        <p class="muted">
          {t('optionsIntro')} <a href="/welcome.html">{t('openWelcome')}</a>
        </p>
      </div>
      <Connections {...props} />
      <Actions {...props} />
      <Replies {...props} />
      <Proofreader {...props} />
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
      <Sites {...props} />
      <Backup {...props} />
    </main>
  );
}
