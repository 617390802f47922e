import { ArrowDownUp } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { textInView } from '../../lib/content/card/state';
import { t } from '../../lib/i18n';
import type { Activity } from '../../lib/messages/to-content';
import { textOf } from '../../lib/text/review/result';
import { breakable } from './breakable';
import { CleanText, Diff } from './diff';
import { withDoubtsMarked } from './new-text';
import type { PartProps } from './props';
import type { ChangeCursor } from './use-change-cursor';

/** More than this fills the card's text area. */
const LONGEST_SIZER = 1200;

export function Body({
  state,
  review,
  showsDiff,
  cursor,
  onIntent,
}: PartProps & { showsDiff: boolean; cursor: ChangeCursor }): VNode | null {
  const { phase, subject } = state;
  const body = useRef<HTMLDivElement>(null);
  const finished = (phase.kind === 'running' && phase.progress?.text) || '';
  const text = phase.kind === 'running' ? phase.text : textInView(state);
  // Drawn once for each piece, not for each word.
  const finishedView = useMemo(() => finished && <div>{breakable(finished)}</div>, [finished]);
  const hasText = text !== '' || finished !== '';
  const ideas =
    phase.kind === 'choosing' ? phase.ideas.map(textOf) : 'ideas' in phase ? phase.ideas : [];
  const isRunning = phase.kind === 'running';

  const [overflows, setOverflows] = useState(false);
  // After the paint, when measuring costs no second layout.
  useEffect(() => {
    const element = body.current;
    if (!element) return undefined;
    if (isRunning) element.scrollTop = element.scrollHeight;
    const sizes = new ResizeObserver(() =>
      setOverflows(element.scrollHeight > element.clientHeight + 1),
    );
    sizes.observe(element);
    return () => sizes.disconnect();
  }, [text, finished, isRunning, showsDiff]);
  useEffect(() => {
    if (!isRunning) body.current?.scrollTo(0, 0);
  }, [isRunning]);

  if (!isRunning && !text && ideas.length === 0) return null;
  const sizer =
    isRunning && phase.job.task.kind === 'rewrite' && !phase.job.wantsIdeas
      ? subject.draft.text.slice(0, LONGEST_SIZER)
      : '';
  return (
    <>
      <div class="body" ref={body} tabIndex={overflows ? 0 : undefined} aria-busy={isRunning}>
        {sizer && <div class="sizer" data-text={sizer} />}
        {isRunning && !hasText && ideas.length === 0 && <Waiting activity={phase.activity} />}
        {ideas.length > 0 && (
          <div class={subject.conversation ? 'ideas' : 'ideas words'}>
            {ideas.map((idea, index) => (
              <button
                type="button"
                key={index}
                class="outlined"
                dir="auto"
                disabled={isRunning}
                onClick={() => onIntent({ type: 'idea-picked', index })}
              >
                {idea}
              </button>
            ))}
          </div>
        )}
        {state.isEditing && review ? (
          <Editor text={text} onIntent={onIntent} />
        ) : review?.changes?.length ? (
          showsDiff ? (
            <Diff
              draft={review.base}
              changes={review.changes}
              current={cursor.current}
              isLong={cursor.isLong}
              onMove={cursor.onMove}
              onToggle={(id) => onIntent({ type: 'change-toggled', id })}
            />
          ) : (
            <CleanText {...review} changes={review.changes} />
          )
        ) : (
          hasText && (
            <div class={finished ? 'text pieces' : 'text'}>
              {finishedView}
              {isRunning ? inBlocks(text) : withDoubtsMarked(text, review?.findings ?? [])}
            </div>
          )
        )}
      </div>
      {overflows && !isRunning && (
        <p class="note row">
          <ArrowDownUp size={12} />
          {t('scrollForAll')}
        </p>
      )}
    </>
  );
}

function Editor({ text, onIntent }: { text: string } & Pick<PartProps, 'onIntent'>): VNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    if (!field.current) return;
    // Set once: the card is drawn a task after each key, when the field may be ahead of it.
    field.current.value = text;
    field.current.focus();
  }, []);
  return (
    <textarea
      ref={field}
      rows={text.split('\n').length}
      aria-label={t('result')}
      onInput={({ currentTarget }) => onIntent({ type: 'edited', text: currentTarget.value })}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        onIntent({ type: 'edit-toggled' });
      }}
    />
  );
}

/** With a block for each line, new words make the browser lay out the last line alone. */
function inBlocks(text: string): VNode[] {
  return text.split(/(?<=\n)/).map((line, index) => <div key={index}>{breakable(line)}</div>);
}

function Waiting({ activity }: { activity: Activity }): VNode {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const start = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - start) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  const elapsed =
    seconds < 60
      ? t('elapsedSeconds', seconds)
      : t('elapsedMinutes', Math.floor(seconds / 60), seconds % 60);
  return (
    <p class="waiting">
      <span role="status">
        {t(`activity_${activity.kind}`, activity.kind === 'retrying' ? activity.seconds : '')}
      </span>
      {activity.kind === 'reading' && ` ${t('percent', Math.round(activity.share * 100))}`}
      {seconds > 0 && activity.kind !== 'retrying' && activity.kind !== 'reading' && ` ${elapsed}`}
    </p>
  );
}
