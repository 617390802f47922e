import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { currentVersion } from '../../lib/draft/card-state';
import { contextOf } from '../../lib/draft/jobs';
import { t } from '../../lib/i18n';
import type { PartProps } from './card';

/** The small print under the result. */
export function Notes(props: PartProps): VNode {
  const { state, review, onOpenPage, onIntent } = props;
  const { phase, subject, model } = state;
  const consulted =
    phase.kind === 'running' ? phase.consulted : (currentVersion(state)?.consulted ?? []);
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
          {t('keepsTyped')}
          <button
            type="button"
            class="link"
            onClick={() => onIntent({ type: 'insert', placement: 'replace' })}
          >
            {t('replaceTyped')}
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
