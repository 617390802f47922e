import { loadEnglishWords } from '../assets/english-words';
import { openModel } from '../backends/model-client';
import { streamAdapting } from '../backends/quirks';
import { connectionOrActive } from '../settings/schema';
import { withoutProtocolMarks } from '../text/answer/protocol-marks';
import { textAt } from '../text/core/edits';
import { LONGEST_MARKED_TEXT } from '../text/core/limits';
import { marksInAnswer } from '../text/proofread/marks';
import { personalWords } from '../text/proofread/prose';
import { capFor } from '../text/request/cap';
import { makePlan } from '../text/request/plan';
import { renderPrompt } from '../text/request/prompt';
import { reviewAnswer } from '../text/review/review';
import type { Checker } from './checker';

/** The model of the action Fix. Its corrections become marks, and its rewordings do not. */
export const ownModel: Checker = {
  stage: 'sent',
  isOn: ({ checkWithModel }) => checkWithModel,
  async check(text, settings, signal) {
    const fix = settings.actions.find(({ id }) => id === 'fix');
    const client = await openModel(connectionOrActive(settings, fix?.connectionId), signal);
    if (!client) return { corrections: [], isForeign: false };
    // An edited Fix could ask for more than corrections.
    const plan = makePlan(
      { task: { kind: 'rewrite', text, actionId: 'fix' }, turns: [] },
      { ...settings, actions: [] },
    );
    const request = {
      ...renderPrompt(plan, { profile: 'small', date: '' }),
      source: text,
      temperature: 0,
      cap: capFor(plan),
    };
    let answer = '';
    for await (const event of streamAdapting(client, request, signal)) {
      if (event.type === 'text') answer += event.text;
      if (answer.length > 4 * LONGEST_MARKED_TEXT) break;
    }
    const words = await loadEnglishWords();
    const result = reviewAnswer(
      plan,
      { text: withoutProtocolMarks(answer, text, true) || text, hasLooped: false },
      (key) => words.has(key),
    );
    const isOwn = personalWords(settings.dictionary);
    return {
      corrections: marksInAnswer(result).filter((mark) => !isOwn(textAt(text, mark))),
      isForeign: false,
    };
  },
};
