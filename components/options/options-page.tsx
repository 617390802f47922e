import type { FunctionComponent, VNode } from 'preact';
import { type MessageKey, t } from '../../lib/i18n';
import { Mark } from '../mark';
import type { SettingsProps } from '../use-settings';
import { AboutMe } from './about-me';
import { Actions } from './actions';
import { Backup } from './backup';
import { Behaviour } from './behaviour';
import { ButtonAndShortcuts } from './button';
import { Connections } from './connections';
import { Proofreader } from './proofreader';
import { Reading } from './reading';
import { Replies } from './replies';
import { Sites } from './sites';
import { Voice } from './voice';

const SECTIONS: [title: MessageKey, Section: FunctionComponent<SettingsProps>][] = [
  ['connections', Connections],
  ['actions', Actions],
  ['replies', Replies],
  ['reading', Reading],
  ['voice', Voice],
  ['proofreader', Proofreader],
  ['aboutMe', AboutMe],
  ['buttonAndShortcuts', ButtonAndShortcuts],
  ['behaviour', Behaviour],
  ['sites', Sites],
  ['backup', Backup],
];

export function OptionsPage(props: SettingsProps): VNode {
  return (
    <main class="options">
      <div class="tight">
        <h1>
          <Mark size={26} />
          {t('optionsTitle')}
        </h1>
        <p class="muted">
          {t('optionsIntro')} <a href="/welcome.html">{t('openWelcome')}</a>
        </p>
      </div>
      <nav aria-label={t('sections')}>
        {SECTIONS.map(([title]) => (
          <a key={title} href={`#${title}`}>
            {t(title)}
          </a>
        ))}
      </nav>
      <div class="sections">
        {SECTIONS.map(([title, Section]) => (
          <div key={title} id={title}>
            <Section {...props} />
          </div>
        ))}
      </div>
    </main>
  );
}
