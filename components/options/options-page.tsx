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

type Entry = [title: MessageKey, Section: FunctionComponent<SettingsProps>];

const COMMON: Entry[] = [
  ['connections', Connections],
  ['proofreader', Proofreader],
  ['aboutMe', AboutMe],
  ['replies', Replies],
  ['sites', Sites],
];
/** A link to one of these unfolds it, since the browser shows a link's target. */
const RARE: Entry[] = [
  ['actions', Actions],
  ['voice', Voice],
  ['reading', Reading],
  ['buttonAndShortcuts', ButtonAndShortcuts],
  ['behaviour', Behaviour],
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
        {[...COMMON, ...RARE].map(([title]) => (
          <a key={title} href={`#${title}`}>
            {t(title)}
          </a>
        ))}
      </nav>
      <div class="sections">
        {COMMON.map(([title, Section]) => (
          <div key={title} id={title}>
            <Section {...props} />
          </div>
        ))}
        {RARE.map(([title, Section]) => (
          <details key={title} class="folded">
            <summary>
              <h2>{t(title)}</h2>
            </summary>
            <div id={title}>
              <Section {...props} />
            </div>
          </details>
        ))}
      </div>
    </main>
  );
}
