import { throttle } from 'es-toolkit';
import type { Activity, JobEvent } from '../../messages/to-content';
import { withoutChatter } from '../../text/answer/chatter';
import { partialIdeas } from '../../text/answer/ideas';
import { withoutProtocolMarks } from '../../text/answer/protocol-marks';
import { mayBecomeToolCall } from '../../text/answer/tool-call-text';
import type { Plan } from '../../text/request/plan';
import type { ToolListener } from './tool-loop';

const UPDATE_MILLISECONDS = 33;

/** Turns an answer that is arriving into events for the card. `flush` sends one that is still due. */
export function reportProgress(
  plan: Plan,
  emit: (event: JobEvent) => void,
  onSignOfLife: () => void,
): ToolListener & { flush(): void } {
  const { job, source } = plan;
  let activity: Activity = { kind: 'loading' };
  let shown = '';

  function onActivity(next: Activity): void {
    onSignOfLife();
    if (next.kind !== activity.kind || next.kind === 'reading')
      emit({ type: 'activity', activity: next });
    activity = next;
  }

  const show = throttle((answer: string) => {
    const spoken = withoutProtocolMarks(answer, `${source}\n${plan.given}`, false);
    const ideas = job.wantsIdeas ? partialIdeas(spoken) : undefined;
    const isHeld = job.task.kind === 'reply' && mayBecomeToolCall(spoken);
    const text = ideas?.join('\n') ?? (isHeld ? '' : withoutChatter(spoken, plan, false));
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
