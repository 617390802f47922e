import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { Mark } from '../mark';
import { Panel } from '../options/panel';
import { Shortcuts } from '../shortcuts';
import type { SettingsProps } from '../use-settings';
import { OwnLanguages } from './own-languages';
import { PracticeChat } from './practice-chat';
import { SetUp } from './set-up';

export function WelcomePage(props: SettingsProps): VNode {
  return (
    <main>
      <div class="tight">
        <h1>
          <Mark size={26} />
          {t('welcomeTitle')}
        </h1>
        <p class="muted">{t('welcomeIntro')}</p>
      </div>
      <Panel title={t('stepModel')}>
        <SetUp {...props} />
      </Panel>
      <OwnLanguages />
      <Panel title={t('stepPractice')} intro={t('practiceIntro')}>
        <PracticeChat />
        <Shortcuts ids={['rewrite', 'reply']} />
      </Panel>
    </main>
  );
}
