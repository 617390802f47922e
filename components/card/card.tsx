import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentVersion } from '../../lib/content/card/state';
import { reviewOf, type Version } from '../../lib/content/card/version';
import { localeAttributes, t } from '../../lib/i18n';
import { Alerts } from './alerts';
import { Body } from './body';
import { Corrections } from './corrections';
import { DictationStatus } from './dictation';
import { Footer } from './footer';
import { Header } from './header';
import { Notes } from './notes';
import type { CardProps } from './props';
import { Refine } from './refine';

export function Card(props: CardProps): VNode {
  const { state } = props;
  const version = currentVersion(state);
  const review = version && reviewOf(state.subject, version);
  const parts = { ...props, review };
  const [choice, setChoice] = useState<{ job: Version['job'] | undefined; showsDiff: boolean }>();
  const showsDiff =
    choice && choice.job === version?.job ? choice.showsDiff : review?.isMostlyNew === false;

  return (
    <section role="dialog" aria-label={t('extensionName')} tabIndex={-1} {...localeAttributes()}>
      <Header {...parts} />
      <Body {...parts} showsDiff={showsDiff} />
      {showsDiff && <Corrections {...parts} />}
      <Alerts {...parts} />
      <Notes {...parts} />
      <Refine {...parts} />
      <DictationStatus {...parts} />
      <Footer
        {...parts}
        showsDiff={showsDiff}
        onToggleDiff={() => setChoice({ job: version?.job, showsDiff: !showsDiff })}
      />
    </section>
  );
}
