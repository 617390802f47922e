import { languageName } from '../languages/codes';
import { detectLanguage } from '../languages/detect';
import { languageNamed } from '../languages/names';
import { detectorCode } from '../languages/tags';
import type { Job } from './job';
import { type PlanSettings, stepsOf } from './plan';

export interface Translation {
  from: string | null;
  /** Null where the only languages that the user is known to read are the text's own. */
  to: { code: string | null; name: string } | null;
}

/** The languages of a job that translates. `uiLanguage` stands in where the chosen one is the text's own. */
export function translationOf(
  job: Job,
  settings: PlanSettings,
  uiLanguage: string,
): Translation | null {
  const at = stepsOf(job, settings).findLastIndex(({ expects }) => expects === 'translation');
  if (at < 0) return null;
  const from = detectLanguage(
    job.turns[at - 1]?.draft ?? ('text' in job.task ? job.task.text : ''),
  );
  const named = (code: string): Translation['to'] => ({ code, name: languageName(code) });
  if (job.language) return { from, to: named(job.language) };
  const name = settings.language.trim() || 'English';
  const code = languageNamed(name);
  // "Traditional Chinese" may well be wanted for a Chinese text.
  if (/\s/.test(name)) return { from, to: { code: null, name } };
  if (!code || code !== from) return { from, to: { code, name } };
  const other = [detectorCode(uiLanguage), 'en'].find((each) => each !== from);
  return { from, to: other ? named(other) : null };
}
