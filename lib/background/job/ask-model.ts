import type { ChatRequest } from '../../backends/backend';
import type { ModelClient } from '../../backends/model-client';
import { quirksOf, refuse } from '../../backends/quirks';
import type { Settings } from '../../settings/schema';
import { ALTERNATIVES_JSON_SCHEMA, IDEAS_JSON_SCHEMA } from '../../text/answer/ideas';
import { capFor } from '../../text/request/cap';
import type { Plan } from '../../text/request/plan';
import { renderPrompt } from '../../text/request/prompt';
import type { Finding } from '../../text/review/finding';
import { traitsOf } from './model-traits';
import { type Answer, streamAnswer } from './stream-answer';
import { answerWithTools, type ToolListener } from './tool-loop';
import { notesThatFit, replyTools, searchNotes, today } from './tools';

/** What stays the same for all the requests of a job. */
export interface Workbench {
  client: ModelClient;
  settings: Settings;
  listener: ToolListener;
  signal: AbortSignal;
  englishWords: Promise<Set<string>>;
}

export interface Approach {
  temperature: number;
  /** What was wrong with the first answer, if this is the second try. */
  faults?: Finding[];
}

/** One answer as the model gave it, with all that it looked up or was told of the user's notes. */
export async function askModel(
  plan: Plan,
  { temperature, faults }: Approach,
  { client, settings, listener, signal }: Workbench,
): Promise<Answer & { lookedUp: string[] }> {
  const { task, wantsIdeas } = plan.job;
  const traits = await traitsOf(client, signal);
  function requestWith(notes: string[], hasNotesToSearch = false): ChatRequest {
    const prompt = renderPrompt(plan, {
      ...traits,
      date: today(),
      notes,
      hasNotesToSearch,
      faults,
    });
    // Some models answer nothing at all under a schema.
    const shape = task.kind === 'reply' ? IDEAS_JSON_SCHEMA : ALTERNATIVES_JSON_SCHEMA;
    const schema = wantsIdeas && !faults ? shape : undefined;
    // A summary's length does not follow its text's.
    const source = plan.expects === 'summary' ? '' : plan.source;
    const language = plan.languages[0];
    return { ...prompt, source, temperature, schema, language, cap: capFor(plan) };
  }

  const isReply = task.kind === 'reply' && !wantsIdeas;
  const few = isReply ? notesThatFit(settings.notes) : [];
  if (few.length > 0) listener.onConsulted('notes');
  if (isReply && traits.usesTools && !(await quirksOf(client.server)).refused.includes('tools')) {
    const tools = replyTools(task, settings);
    const answer = await answerWithTools(
      client,
      requestWith(few, settings.notes.length > 0),
      tools,
      listener,
      signal,
    );
    if (answer) return answer;
    await refuse(client.server, 'tools');
    listener.onText('');
  }
  const notes =
    isReply && few.length === 0
      ? searchNotes(settings.notes, `${task.message.text}\n${task.steer}`)
      : few;
  if (notes.length > 0) listener.onConsulted('notes');
  const answer = await streamAnswer(client, requestWith(notes), listener, signal);
  return { ...answer, lookedUp: notes };
}
