import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { contextOf } from '../../lib/content/card/jobs';
import { currentVersion } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import type { PartProps } from './props';

/** The small print under the result. */
export function Notes(props: PartProps): VNode {
  const { state, review, onOpenPage, onIntent } = props;
  const { phase, subject, model } = state;
  const version = currentVersion(state);
  const consulted = phase.kind === 'running' ? phase.consulted : (version?.consulted ?? []);
  const isSecondTry =
    phase.kind === 'running' ? phase.isSecondTry && phase.text !== '' : version?.isSecondTry;
  const isCutShort = phase.kind === 'incomplete' && phase.text !== '';
  return (
    <>
      <p class="offscreen" role="status">
        {phase.kind === 'review' && !phase.problem && subject.box === 'writable' && t('ready')}
      </p>
      {phase.kind === 'incomplete' && (isCutShort || !phase.failure) && (
        <p class="note" role="status">
          {[!phase.failure && t('stopped'), isCutShort && t('incomplete')]
            .filter(Boolean)
            .join(' ')}
        </p>
      )}
      {review?.changes?.length === 0 && (
        <p class="note" role="status">
          {t('unchanged')}
        </p>
      )}
      {isSecondTry && <p class="note">{t('secondTry')}</p>}
      {version?.job.seen?.includes(version.result.text) && <p class="note">{t('sameAgain')}</p>}
      {model?.isProofreader && review && (
        <p class="note row">
          {t('proofreaderNote')}
          <button type="button" class="link" onClick={() => onOpenPage('welcome')}>
            {t('setUpModel')}
          </button>
        </p>
      )}
      {subject.box === 'none' && review && <p class="note">{t('noComposer')}</p>}
      {subject.conversation && subject.draft.text && review && (
        <p class="note row">
          {t(state.keepsTyped ? 'keepsTyped' : 'replacesTyped')}
          <button type="button" class="link" onClick={() => onIntent({ type: 'typed-toggled' })}>
            {t(state.keepsTyped ? 'replaceTyped' : 'keepTyped')}
          </button>
        </p>
      )}
      {consulted.length > 0 && (
        <p class="note">
          {t('consulted', consulted.map((source) => t(`source_${source}`)).join(', '))}
        </p>
      )}
      {phase.kind !== 'ownMessage' && <Context {...props} />}
    </>
  );
}

function Context({ state, onIntent }: PartProps): VNode | null {
  const [isShown, setShown] = useState(false);
  const earlier = state.subject.conversation?.earlier ?? [];
  const wasLookedUp = currentVersion(state)?.consulted.includes('thread');
  const messages = wasLookedUp ? earlier : contextOf(earlier);
  if (messages.length === 0) return null;
  const count = messages.length === 1 ? t('contextOne') : t('contextMany', messages.length);
  return (
    <>
      <p class="note row">
        {state.sendsContext ? count : t('contextNone')}
        <button
          type="button"
          class="link"
          aria-expanded={isShown}
          onClick={() => setShown(!isShown)}
        >
          {t(isShown ? 'contextHide' : 'contextShow')}
        </button>
        <button type="button" class="link" onClick={() => onIntent({ type: 'context-toggled' })}>
          {t(state.sendsContext ? 'contextLeaveOut' : 'contextInclude')}
        </button>
      </p>
      {isShown && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a list that scrolls has to be within the keyboard's reach.
        <ol class="thread" tabIndex={0} aria-label={t('contextList')}>
          {messages.map(({ author, text }, index) => (
            <li key={index} dir="auto">
              {author && <b>{author}: </b>}
              {text}
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
