import { compact, uniq } from 'es-toolkit';
import type { VNode } from 'preact';
import { isKept } from '../../lib/content/card/dictation';
import { currentJob } from '../../lib/content/card/state';
import type { Failure, FailureKind } from '../../lib/failure';
import { t } from '../../lib/i18n';
import { singleEdit } from '../../lib/text/core/edits';
import type { Finding } from '../../lib/text/review/finding';
import { isAverted } from '../../lib/text/review/result';
import { FailureNotice, Notice } from '../notice';
import { breakable } from './breakable';
import type { PartProps } from './props';

const MOST_FLAGS = 4;
const LONGEST_QUOTE = 60;
const SERVER_IS_DOWN: FailureKind[] = ['unreachable', 'unreachableTls', 'serverError', 'timeout'];
const FIXED_IN_OPTIONS: FailureKind[] = [
  'badUrl',
  'unreachable',
  'unreachableTls',
  'unauthorized',
  'outOfCredit',
  'signedOut',
  'forbidden',
  'notFound',
  'redirected',
  'badResponse',
  'rejected',
  'noModel',
  'noLocalModel',
  'modelMissing',
  'modelNotStored',
  'modelWontLoad',
  'modelTooLarge',
  'browserModelUnavailable',
  'browserModelNotDownloaded',
  'noTranscriber',
  'speechNotFound',
  'languageNotHeard',
  'recognitionUnavailable',
];

/** What is wrong, the gravest first. */
export function alertsOf(props: PartProps): VNode[] {
  const { state, review } = props;
  const { phase, subject, dictation } = state;
  const failure =
    (phase.kind === 'incomplete' && phase.failure) || (phase.kind === 'review' && phase.problem);
  const flags = uniq(
    (review?.findings ?? []).map((finding) => {
      const text = subject.reading ? describeReadingFlag(finding) : describeFlag(finding);
      return review && isAverted(review, finding) ? t('flagAverted', text) : text;
    }),
  );
  return compact([
    phase.kind === 'ownMessage' && <Notice tone="warning">{t('ownMessage')}</Notice>,
    phase.kind === 'inserting' && phase.isPaused && (
      <Notice tone="warning">
        <p>{t('insertPaused')}</p>
        {subject.draft.text && (
          <button type="button" onClick={() => props.onCopy(subject.draft.text)}>
            {t('copyFirstDraft')}
          </button>
        )}
      </Notice>
    ),
    dictation?.kind === 'failed' && <Problem {...props} failure={dictation.failure} isOfSpeech />,
    failure && failure.kind !== 'sameLanguage' && <Problem {...props} failure={failure} />,
    flags.length > 0 && (
      <Notice tone="warning">
        <ul>
          {flags.slice(0, MOST_FLAGS).map((flag) => (
            <li key={flag}>{breakable(flag)}</li>
          ))}
          {flags.length > MOST_FLAGS && <li>{t('moreFlags', flags.length - MOST_FLAGS)}</li>}
        </ul>
      </Notice>
    ),
    subject.box === 'unwritable' && <Notice tone="warning">{t('unwritable')}</Notice>,
  ]);
}

function Problem({
  failure,
  state,
  onIntent,
  onOpenPage,
  onCopy,
  isOfSpeech,
}: PartProps & { failure: Failure; isOfSpeech?: boolean }): VNode {
  const { kind } = failure;
  const { draft } = state.subject;
  const offers: [label: string, onClick: () => unknown][] = [];
  if (!isOfSpeech && SERVER_IS_DOWN.includes(kind) && currentJob(state)?.task.kind === 'rewrite') {
    offers.push([t('useProofreader'), () => onIntent({ type: 'proofread' })]);
  }
  if (isOfSpeech && isKept(state.dictation))
    offers.push([t('sendAgain'), () => onIntent({ type: 'resend-recording' })]);
  if (kind === 'noTranscriber' || kind === 'whisperNotStored')
    offers.push([t('downloadNamed', 'Whisper'), () => onOpenPage('options', 'whisper')]);
  if (FIXED_IN_OPTIONS.includes(kind)) offers.push([t('openOptions'), () => onOpenPage('options')]);
  if (failure.language)
    offers.push([
      t('addNamed', failure.subject ?? ''),
      () => onOpenPage('options', failure.language),
    ]);
  if (['needsModel', 'notEnglish', 'languageNotAdded'].includes(kind))
    offers.push([t('setUpModel'), () => onOpenPage('welcome')]);
  if (kind === 'microphoneNotAsked' || kind === 'microphoneRefused')
    offers.push([t('allowMicrophone'), () => onOpenPage('microphone')]);
  if (kind === 'restoreFailed') offers.push([t('putBack'), () => onIntent({ type: 'put-back' })]);
  if (['restoreFailed', 'fieldGone', 'conversationChanged'].includes(kind) && draft.text)
    offers.push([t('saveOriginal'), () => onCopy(draft.text)]);
  return (
    <FailureNotice failure={failure}>
      {offers.length > 0 && (
        <div class="row">
          {offers.map(([label, onClick]) => (
            <button type="button" key={label} onClick={onClick}>
              {label}
            </button>
          ))}
        </div>
      )}
    </FailureNotice>
  );
}

/** Cuts a long text to the part where it first differs from `other`. */
function excerpt(text: string, other: string): string {
  if (text.length <= LONGEST_QUOTE) return text;
  const start = Math.max(singleEdit(text, other).start - LONGEST_QUOTE / 2, 0);
  const end = start + LONGEST_QUOTE;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function describeFlag(flag: Finding): string {
  if (!('text' in flag)) return t(`flag_${flag.kind}`);
  const to = 'to' in flag ? flag.to : '';
  return t(`flag_${flag.kind}`, excerpt(flag.text, to), excerpt(to, flag.text));
}

/** The usual words speak of "your draft" and "the rewrite". */
function describeReadingFlag(flag: Finding): string {
  if (flag.kind === 'missing') return t('readingMissing', excerpt(flag.text, ''));
  if (flag.kind === 'invented' || flag.kind === 'unfounded')
    return t('readingInvented', excerpt(flag.text, ''));
  return ['answered', 'unrelated'].includes(flag.kind) ? t('readingUnrelated') : describeFlag(flag);
}
