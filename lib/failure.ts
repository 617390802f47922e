/** Every way a request can fail. Each has a `failure_<kind>` message with its cause and its fix. */
export const FAILURE_KINDS = [
  'badUrl',
  'unreachable',
  'unreachableTls',
  'noSiteAccess',
  'unauthorized',
  'outOfCredit',
  'signedOut',
  'forbidden',
  'originRefused',
  'notFound',
  'redirected',
  'rateLimited',
  'rejected',
  'serverError',
  'badResponse',
  'noModel',
  'noLocalModel',
  'modelMissing',
  'needsModel',
  'notEnglish',
  'sameLanguage',
  'languageNotAdded',
  'languageNotOffered',
  'timeout',
  'probeTimeout',
  'interrupted',
  'cutOff',
  'windowFull',
  'thoughtInCircles',
  'empty',
  'refused',
  'runaway',
  'badIdeas',
  'tooLong',
  'overLimit',
  'workerLost',
  'engineLost',
  'pageLeft',
  'notGguf',
  'modelNotStored',
  'modelWontLoad',
  'modelTooLarge',
  'downloadBroken',
  'downloadRefused',
  'downloadFailed',
  'downloadAltered',
  'diskFull',
  'dictionaryPair',
  'dictionaryTooLarge',
  'dictionaryEmpty',
  'dictionaryEncoding',
  'dictionaryIsPage',
  'dictionarySwapped',
  'grammarFiles',
  'grammarTooLarge',
  'grammarFileDamaged',
  'grammarWontLoad',
  'wordListNotText',
  'wordListTooLong',
  'wordListEmpty',
  'browserModelUnavailable',
  'browserModelNotDownloaded',
  'noTranscriber',
  'speechNotFound',
  'whisperNotStored',
  'languageNotHeard',
  'microphoneNotAsked',
  'microphoneRefused',
  'microphoneMissing',
  'silence',
  'recognitionUnavailable',
  'noVoice',
  'fieldGone',
  'conversationChanged',
  'draftChanged',
  'insertCancelled',
  'writeRejected',
  'restoreFailed',
  'copyFailed',
  'wordNotAdded',
  'internal',
] as const;

export type FailureKind = (typeof FAILURE_KINDS)[number];

export interface Failure {
  kind: FailureKind;
  /** What the message names: a server, a model or a status code. */
  subject?: string;
  /** The server's or engine's own words. */
  detail?: string;
  /** The code of a language whose dictionary would mend it. */
  language?: string;
}

export class FailureError extends Error {
  readonly failure: Failure;

  constructor(kind: FailureKind, about: Omit<Failure, 'kind'> = {}) {
    super(kind);
    this.failure = { ...about, kind };
  }
}

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  return { kind: 'internal', detail: messageOf(error) };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
