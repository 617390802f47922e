import { whisperModels } from '../assets/stores';
import { FailureError } from '../failure';
import { languageLabel } from '../i18n';
import { askEngine } from '../messages/engine-client';
import type { Settings, WhisperModel } from '../settings/schema';
import { wordsIn } from '../text/languages';
import { spokenLanguage } from '../text/languages/tags';
import type { Transcriber } from './transcription';

/** Base mishears far less outside English, and takes about twice as long, which few cores cannot afford. */
const FEWEST_CORES_FOR_BASE = 4;

/** The languages of tiny and base, by the codes that Transformers.js takes. */
const HEARD =
  wordsIn(`af am ar as az ba be bg bn bo br bs ca cs cy da de el en es et eu fa fi fo fr gl gu ha haw he hi hr
  ht hu hy id is it ja jw ka kk km kn ko la lb ln lo lt lv mg mi mk ml mn mr ms mt my ne nl nn no oc pa pl ps pt ro ru sa
  sd si sk sl sn so sq sr su sv sw ta te tg th tk tl tr tt uk ur uz vi yi yo zh`);
const WHISPERS_CODES: Record<string, string> = { nb: 'no', fil: 'tl', jv: 'jw', yue: 'zh' };

export const chosenWhisper = ({ whisperModel }: Settings): WhisperModel =>
  whisperModel ?? (navigator.hardwareConcurrency >= FEWEST_CORES_FOR_BASE ? 'base' : 'tiny');

export async function openWhisper(settings: Settings): Promise<Transcriber> {
  const model = chosenWhisper(settings);
  if (!(await whisperModels.names()).includes(model)) throw new FailureError('whisperNotStored');
  const code = spokenLanguage(settings.spokenLanguage || navigator.language);
  const language = WHISPERS_CODES[code] ?? code;
  if (!HEARD.includes(language))
    throw new FailureError('languageNotHeard', { subject: languageLabel(code) });
  const run = (wav: Uint8Array<ArrayBuffer> | null, signal: AbortSignal): Promise<string> =>
    askEngine('whisper', { model, language, wav }, signal);
  return {
    destination: null,
    // The model loads while the user speaks. A fault shows when the words are due.
    prepare: async (signal) => void run(null, signal).catch(() => undefined),
    transcribe: run,
  };
}
