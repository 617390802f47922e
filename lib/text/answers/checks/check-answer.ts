import { uniqBy } from 'es-toolkit';
import { gistOf, isReading, type Job } from '../../job';
import { crossesEnglish, isInNoneOf } from '../../language';
import { bodyOf } from '../../letter';
import type { Prompt } from '../../prompts/build-prompt';
import { EXAMPLE_WORDS } from '../../prompts/examples';
import { transcript } from '../../transcript';
import { Vocabulary, wordsOf } from '../../vocabulary';
import { repeatsItself } from '../loops';
import { checkReply } from './check-reply';
import { checkRewrite } from './check-rewrite';
import { checkSummary } from './check-summary';
import { copiesThread } from './echo';
import type { Flag } from './flags';
import { keepsNames } from './letter-names';
import { checkLostDays } from './lost-days';
import { changesScript } from './scripts';

/**
 * The faults of an answer as a whole. Those of a rewrite's single changes are left to `checkRewrite`,
 * which the card runs again whenever one is switched. `findings` is what the model looked up.
 */
export function checkAnswer(job: Job, prompt: Prompt, text: string, findings: string[]): Flag[] {
  if (
    job.task.kind !== 'summarize' &&
    text === prompt.source &&
    !prompt.terms.liberties.includes('translate')
  )
    return checkLength(prompt, text);
  // The names around a short letter would mislead the detector.
  if (isInNoneOf(prompt.languages, bodyOf(text)) || translatesShortDraft(job, prompt, text))
    return [{ kind: 'script' }];
  if (repeatsItself(text, prompt.source)) return [{ kind: 'loop' }];
  if (copiesExample(prompt, text, findings)) return [{ kind: 'example' }];
  const lost = job.turns.length === 0 ? checkTranslatedDays(prompt, text) : [];
  if (lost.length > 0) return lost;
  const { task } = job;
  if (task.kind === 'rewrite') return checkLength(prompt, text);
  if (task.kind === 'summarize') return checkSummary(task.text, text, prompt.terms.sourceLanguage);
  if (isReading(task)) return checkRewrite(task.text, text, prompt.terms);
  if (task.kind === 'reply' && copiesThread(task.context, text)) return [{ kind: 'misfit' }];
  if (task.kind === 'reply' && keepsNames(task.message.text, text)) return [{ kind: 'asSender' }];

  const jottings = gistOf(job);
  const [message, thread] =
    task.kind === 'reply'
      ? [task.message.text, transcript([...task.context, task.message])]
      : ['', ''];
  const isTranslated =
    prompt.terms.liberties.includes('translate') ||
    isInNoneOf(prompt.languages, jottings) ||
    (prompt.languages.length > 0 && !prompt.languages.includes('en'));
  if (!prompt.terms.liberties.includes('translate') && changesScript(message || jottings, text))
    return [{ kind: 'script' }];
  const background = [thread, prompt.terms.instructions, ...findings].join('\n');
  // A refinement may overrule the jottings.
  return job.turns.length > 0
    ? checkReply(
        { message, jottings: '', background: `${background}\n${jottings}`, isTranslated },
        text,
      )
    : checkReply({ message, jottings, background, isTranslated }, text);
}

/** A guess at so few words counts only where none of them is left. */
const translatesShortDraft = (
  { task }: Job,
  { builtIn, source, terms }: Prompt,
  text: string,
): boolean =>
  task.kind === 'rewrite' &&
  !!builtIn &&
  !terms.liberties.includes('translate') &&
  crossesEnglish(source, text) &&
  new Vocabulary(text).shareOf(wordsOf(source)) === 0;

/** A fault of the whole stands in for the card's own checks, so theirs come with it. */
function checkTranslatedDays({ builtIn, source, terms, languages }: Prompt, text: string): Flag[] {
  const [into] = languages;
  if (builtIn !== 'translate' || !terms.sourceLanguage || !into) return [];
  const lost = checkLostDays(source, terms.sourceLanguage, text, into);
  if (lost.length === 0) return [];
  const flags = [...checkRewrite(source, text, terms), ...lost];
  return uniqBy(flags, (flag) => ('text' in flag ? flag.text : flag.kind));
}

/** A draft this short may be as short as it can be. */
const SHORTEST_TO_SHORTEN = 60;

function checkLength({ builtIn, source }: Prompt, text: string): Flag[] {
  if (
    builtIn === 'shorter' &&
    source.length > SHORTEST_TO_SHORTEN &&
    text.length > source.length * 0.9
  )
    return [{ kind: 'notShorter' }];
  return builtIn === 'longer' && text.length < source.length * 1.15 ? [{ kind: 'notLonger' }] : [];
}

function copiesExample(
  { system, examples, messages, terms }: Prompt,
  text: string,
  findings: string[],
): boolean {
  // An example's answer may well suit, but the text that it answered never does.
  if (examples.some(({ role, content }) => role === 'user' && content.includes(`>\n${text}\n</`)))
    return true;
  const suspects = wordsOf(text).filter(({ key }) => EXAMPLE_WORDS.has(key));
  if (suspects.length === 0 || terms.liberties.includes('translate')) return false;
  const asked = [system, ...messages.map(({ content }) => content), ...findings].join('\n');
  return new Vocabulary(asked).shareOf(suspects) < 1;
}
