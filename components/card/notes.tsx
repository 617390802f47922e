import { compact } from 'es-toolkit';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentVersion } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import { textOf } from '../../lib/text/review/result';
import { alertsOf } from './alerts';
import { breakable } from './breakable';
import { ContextFacts, ContextList } from './context';
import { countChanges } from './diff';
import type { PartProps } from './props';

/** Under the result: one notice, with the others behind it, and one quiet line of facts. */
export function Notes(props: PartProps): VNode {
  const { state, review } = props;
  const { phase, subject } = state;
  const notices = [...alertsOf(props), ...notesOf(props)];
  const [turned, setTurned] = useState({ phase, dictation: state.dictation, by: 0 });
  const isSame = turned.phase === phase && turned.dictation === state.dictation;
  const open = isSame ? turned.by % notices.length : 0;
  const [showsThread, setShowsThread] = useState(false);
  const facts = factsOf(props).join(' · ');
  const hasThread = phase.kind !== 'ownMessage';
  return (
    <>
      <p class="offscreen" role="status">
        {phase.kind === 'review' && !phase.problem && subject.box === 'writable' && t('ready')}
      </p>
      {notices[open]}
      <p class="note quiet">
        {facts && <span>{facts}</span>}
        {hasThread && (
          <ContextFacts
            {...props}
            isShown={showsThread}
            onShow={() => setShowsThread(!showsThread)}
          />
        )}
        {subject.conversation && subject.draft.text && review && <Typed {...props} />}
        {notices.length > 1 && (
          <span>
            <Link onClick={() => setTurned({ phase, dictation: state.dictation, by: open + 1 })}>
              {t('nextNotice', open + 1, notices.length)}
            </Link>
          </span>
        )}
      </p>
      {hasThread && showsThread && <ContextList {...props} />}
    </>
  );
}

const Link = ({ children, onClick }: { children: string; onClick(): void }): VNode => (
  <button type="button" class="link" onClick={onClick}>
    {children}
  </button>
);

const Typed = ({ state: { keepsTyped }, onIntent }: PartProps): VNode => (
  <span>
    {t(keepsTyped ? 'keepsTyped' : 'replacesTyped')}
    <Link onClick={() => onIntent({ type: 'typed-toggled' })}>
      {t(keepsTyped ? 'replaceTyped' : 'keepTyped')}
    </Link>
  </span>
);

function factsOf({ state, review }: PartProps): string[] {
  const { phase } = state;
  const version = currentVersion(state);
  const { consulted = [], isSecondTry } = (phase.kind === 'running' ? phase : version) ?? {};
  const progress = phase.kind === 'running' ? phase.progress : undefined;
  const left = version?.unfinished;
  return compact([
    progress && t('placeOf', Math.min(progress.done + 1, progress.total), progress.total),
    phase.kind === 'incomplete' && phase.text !== '' && t('incomplete'),
    left && t('piecesDone', left.done, left.total),
    !!review?.changes?.length && countChanges(review.changes),
    state.subject.draft.isPart && !state.subject.conversation && t('restLeftOut'),
    isSecondTry && t('secondTry'),
    consulted.length > 0 &&
      t('consulted', consulted.map((source) => t(`source_${source}`)).join(', ')),
  ]);
}

function notesOf({ state, review, onOpenPage, onIntent }: PartProps): VNode[] {
  const { phase, subject, model } = state;
  const version = currentVersion(state);
  const say = (text: string): VNode => (
    <p class="note" role="status">
      {text}
    </p>
  );
  return compact([
    phase.kind === 'incomplete' && !phase.failure && say(t('stopped')),
    version?.unfinished && say(t('unfinished')),
    subject.box === 'none' && !subject.reading && review && say(t('noComposer')),
    review?.changes?.length === 0 && !version?.unfinished && say(t('unchanged')),
    version?.job.seen?.includes(textOf(version.result)) && say(t('sameAgain')),
    review?.isBarelyChanged && say(t('barelyChanged')),
    review?.chatter && (
      <p class="note row chatter">
        <span>
          {review.chatter.isCut
            ? breakable(t('chatterCut', review.chatter.text))
            : t('chatterKept')}
        </span>
        <Link onClick={() => onIntent({ type: 'chatter-toggled' })}>
          {t(review.chatter.isCut ? 'chatterRestore' : 'chatterCutAgain')}
        </Link>
      </p>
    ),
    model?.hasModel === false && review && (
      <p class="note row">
        {t('proofreaderNote')}
        <Link onClick={() => onOpenPage('welcome')}>{t('setUpModel')}</Link>
      </p>
    ),
  ]);
}
