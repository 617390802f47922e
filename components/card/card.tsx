import { sumBy } from 'es-toolkit';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { currentVersion } from '../../lib/content/card/state';
import type { Version } from '../../lib/content/card/version';
import { localeAttributes, t } from '../../lib/i18n';
import { growthOf } from '../../lib/text/core/edits';
import { isCorrection } from '../../lib/text/review/change';
import { Answered } from './answered';
import { Body } from './body';
import { IsSealed } from './breakable';
import { ChangeBar } from './change-bar';
import { Corrections } from './corrections';
import { DictationStatus } from './dictation';
import { Footer } from './footer';
import { Header } from './header';
import { LanguagePicker } from './language-picker';
import { Notes } from './notes';
import type { CardProps } from './props';
import { Refine } from './refine';
import { Stances } from './stances';
import { useChangeCursor } from './use-change-cursor';

export function Card(props: CardProps): VNode {
  const { state } = props;
  const version = currentVersion(state);
  const review = version?.result;
  const parts = { ...props, review };
  const [choice, setChoice] = useState<{ job: Version['job'] | undefined; showsDiff: boolean }>();
  const showsDiff =
    choice && choice.job === version?.job ? choice.showsDiff : !!version && opensOnDiff(version);

  const section = useRef<HTMLElement>(null);
  const cursor = useChangeCursor(version, section);

  return (
    <IsSealed value={state.drawsOnNotes}>
      <section
        ref={section}
        role="dialog"
        aria-label={t('extensionName')}
        tabIndex={-1}
        onKeyDown={cursor.onKeyDown}
        {...localeAttributes()}
      >
        <Header {...parts} />
        <Answered {...parts} />
        <Stances {...parts} />
        <LanguagePicker {...parts} />
        <Body {...parts} showsDiff={showsDiff} cursor={cursor} />
        {showsDiff &&
          !state.isEditing &&
          (cursor.isLong ? <ChangeBar {...parts} cursor={cursor} /> : <Corrections {...parts} />)}
        <Notes {...parts} />
        <Refine {...parts} />
        <DictationStatus {...parts} />
        <Footer
          {...parts}
          showsDiff={showsDiff}
          onToggleDiff={() => setChoice({ job: version?.job, showsDiff: !showsDiff })}
        />
      </section>
    </IsSealed>
  );
}

/** A text that is mostly reworded reads better clean. Changes count whether on or off, so that a switch never flips the view. */
function opensOnDiff({ result: { base, changes } }: Version): boolean {
  const rewordings = changes?.filter((change) => !isCorrection(change)) ?? [];
  const reworded = sumBy(rewordings, ({ start, end, text }) => end - start + text.length);
  return !!changes && reworded <= base.length + sumBy(changes, growthOf) / 2;
}
