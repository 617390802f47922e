import { withoutAfterword, withoutHeadings } from './commentary';
import { withoutLeadIn } from './lead-in';
import {
  asksForMarkup,
  beforeEndToken,
  withOwnHandles,
  withoutEchoedTags,
  withoutNewMarkup,
} from './markup';
import { withoutReasoning } from './reasoning';
import { withoutSignOff } from './sign-off';
import { firstVersion, withoutOriginal } from './versions';
import { unwrapped } from './wrapping';

/**
 * The draft inside a model's answer. Every step checks the user's own text first: what they wrote is
 * never taken for chatter. Until the answer has `ended`, words that could still turn out to be
 * chatter are held back. `source` is the text being edited, or empty for a new one.
 * `instructions` are those in the user's own words.
 */
export function cleanAnswer(
  answer: string,
  source: string,
  ended: boolean,
  instructions = '',
): string {
  if (answer.trim() === source.trim()) return answer.trim();
  const turn = beforeEndToken(
    withoutReasoning(answer.replaceAll('\r\n', '\n'), source, ended),
    source,
  );
  const spoken = withoutEchoedTags(withoutOriginal(turn.trim(), source), source, ended);
  const introduced = withoutLeadIn(ended ? firstVersion(spoken, source) : spoken, source, ended);
  const body = withoutHeadings(introduced, source, ended).trimEnd();
  const signed = withoutSignOff(body, source, ended, body !== spoken);
  // What reads the whole draft is too slow to do for each word that arrives.
  const text = ended ? withoutAfterword(firstVersion(signed, source), source) : signed;
  const inner = unwrapped(withoutEchoedTags(text, source, ended), source.trim(), ended);
  const plain = asksForMarkup(instructions) ? inner : withoutNewMarkup(inner, source);
  return withOwnHandles(plain, source).trim();
}
