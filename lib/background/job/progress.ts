import { throttle } from 'es-toolkit';
import type { Activity, JobEvent } from '../../messages/to-content';
import { cleanAnswer } from '../../text/answers/clean-up/clean-answer';
import { withoutReasoning } from '../../text/answers/clean-up/reasoning';
import { partialIdeas } from '../../text/answers/ideas';
import { mayBecomeToolCall } from '../../text/answers/tool-call-text';
import type { Job } from '../../text/job';
import { sourceOf } from '../../text/prompts/build-prompt';
import type { ToolListener } from './tool-loop';

const UPDATE_MILLISECONDS = 33;

/** Turns an answer that is arriving into events for the card. `flush` sends one that is still due. */
export function reportProgress(
  job: Job,
  emit: (event: JobEvent) => void,
  onSignOfLife: () => void,
): ToolListener & { flush(): void } {
  const source = sourceOf(job);
  let activity: Activity = { kind: 'loading' };
  let shown = '';

  function onActivity(next: Activity): void {
    onSignOfLife();
    if (next.kind !== activity.kind || next.kind === 'reading')
      emit({ type: 'activity', activity: next });
    activity = next;
  }

  const show = throttle((answer: string) => {
    const spoken = withoutReasoning(answer, source, false);
    const ideas = job.wantsIdeas ? partialIdeas(spoken) : undefined;
    const isHeld = job.task.kind === 'reply' && mayBecomeToolCall(spoken);
    const text = ideas?.join('\n') ?? (isHeld ? '' : cleanAnswer(answer, source, false));
    if (text !== shown) {
      shown = text;
      activity = { kind: 'writing' };
      emit(ideas ? { type: 'ideas', ideas } : { type: 'text', text });
    } else if (answer) onActivity({ kind: spoken.trim() ? 'writing' : 'thinking' });
  }, UPDATE_MILLISECONDS);

  return {
    flush: show.flush,
    onActivity,
    onConsulted: (consulted) => emit({ type: 'consulted', source: consulted }),
    onText(answer) {
      onSignOfLife();
      show(answer);
      // What is withdrawn goes at once, ahead of the word on what comes next.
      if (!answer) show.flush();
    },
  };
}
