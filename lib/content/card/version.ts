import type { Source } from '../../messages/to-content';
import { textAt } from '../../text/core/edits';
import { editOf, withSuggestions } from '../../text/proofread/correction';
import type { Job } from '../../text/request/job';
import type { Translation } from '../../text/request/translation';
import type { Change } from '../../text/review/change';
import { type Result, withChatterSwitched } from '../../text/review/result';
import type { Progress } from './progress';

/** One finished result, with what the user has made of its changes. */
export interface Version {
  job: Job;
  result: Result;
  isSecondTry: boolean;
  consulted: Source[];
  translation?: Translation;
  /** Set where only some pieces of a long text are done. */
  unfinished?: Progress;
  /** The user has typed in it. */
  isEdited?: boolean;
}

export type Choice =
  | { type: 'change-toggled'; id: number }
  | { type: 'option-picked'; id: number; option: number }
  | { type: 'suggested'; id: number; suggestions: string[] }
  | { type: 'chatter-toggled' }
  | { type: 'word-added'; word: string };

export function withChoice(result: Result, choice: Choice): Result {
  if (choice.type === 'chatter-toggled') return withChatterSwitched(result);
  const chosen = (change: Change): Change | [] => {
    if (choice.type === 'word-added')
      return textAt(result.base, change).toLowerCase() === choice.word.toLowerCase() ? [] : change;
    if (change.id !== choice.id) return change;
    if (choice.type === 'suggested') {
      const correction =
        change.correction && withSuggestions(change.correction, choice.suggestions);
      return correction ? { ...change, ...editOf(correction), correction } : change;
    }
    return choice.type === 'option-picked' && change.correction
      ? { ...change, ...editOf(change.correction, choice.option), isOn: true }
      : { ...change, isOn: !change.isOn };
  };
  return { ...result, changes: result.changes?.flatMap(chosen) ?? null };
}

/** A warning about words of the result stays for as long as they do. */
export function withText(version: Version, text: string): Version {
  const { findings, language } = version.result;
  const left = findings.filter(
    (each) =>
      (each.kind === 'placeholder' || each.kind === 'unfounded') && text.includes(each.text),
  );
  return {
    ...version,
    isEdited: true,
    unfinished: undefined,
    result: { base: text, changes: null, findings: left, language },
  };
}
