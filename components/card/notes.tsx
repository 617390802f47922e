import type { VNode } from 'preact';
import { currentVersion } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import { textOf } from '../../lib/text/review/result';
import { Context } from './context';
import { countChanges } from './diff';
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
      {!!review?.changes?.length && <p class="note">{countChanges(review.changes)}</p>}
      {review?.isBarelyChanged && (
        <p class="note" role="status">
          {t('barelyChanged')}
        </p>
      )}
      {review?.chatter && (
        <p class="note row chatter">
          <span>
            {review.chatter.isCut ? t('chatterCut', review.chatter.text) : t('chatterKept')}
          </span>
          <button type="button" class="link" onClick={() => onIntent({ type: 'chatter-toggled' })}>
            {t(review.chatter.isCut ? 'chatterRestore' : 'chatterCutAgain')}
          </button>
        </p>
      )}
      {isSecondTry && <p class="note">{t('secondTry')}</p>}
      {version?.job.seen?.includes(textOf(version.result)) && <p class="note">{t('sameAgain')}</p>}
      {model?.isProofreader && review && !version?.job.useProofreader && (
        <p class="note row">
          {t('proofreaderNote')}
          <button type="button" class="link" onClick={() => onOpenPage('welcome')}>
            {t('setUpModel')}
          </button>
        </p>
      )}
      {subject.box === 'none' && !subject.reading && review && (
        <p class="note">{t('noComposer')}</p>
      )}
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
