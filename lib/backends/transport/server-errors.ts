import * as z from 'zod/mini';
import { FailureError, type FailureKind } from '../../failure';
import { parseJson } from './framing';

/** A server that had begun to answer says that it is overloaded, which may pass. */
export class OverloadedError extends FailureError {}

/** An error that a server reports in its own words, under HTTP 200. `body` is all that it said. */
export function reportedError(detail: string, body = detail): FailureError {
  const kind = kindOfBody(body) ?? kindOfText(detail) ?? 'serverError';
  const isOverloaded = /overloaded_error|"code": ?(?:429|503|529)\b/.test(body);
  return new (isOverloaded ? OverloadedError : FailureError)(kind, { detail });
}

const errorBody = z.partial(
  z.object({
    error: z.unknown(),
    message: z.unknown(),
    detail: z.unknown(),
    // OpenRouter passes the provider's own error on in here.
    metadata: z.catch(z.partial(z.object({ raw: z.unknown() })), {}),
  }),
);

export function errorText(json: unknown): string | undefined {
  if (typeof json === 'string') return json;
  // Gemini puts its error in a list.
  const body = errorBody.safeParse(Array.isArray(json) ? json[0] : json).data;
  const raw = body?.metadata?.raw;
  const cause = typeof raw === 'string' ? (errorText(parseJson(raw)) ?? raw) : raw;
  const inner = cause || (body?.error ?? body?.message ?? body?.detail);
  return inner ? (errorText(inner) ?? JSON.stringify(inner)) : undefined;
}

export const kindOf = (body: string, said: string, status: number): FailureKind =>
  kindOfBody(body) ??
  ([401, 402, 403, 429].includes(status) ? undefined : kindOfText(said)) ??
  kindOfStatus(status);

/** These come under a status code that suggests another cause. */
function kindOfBody(body: string): FailureKind | undefined {
  if (/insufficient_quota|credit balance is too low/i.test(body)) return 'outOfCredit';
  if (body.includes('"signin_url"')) return 'signedOut';
  return /API_KEY_INVALID|API key not valid|pass a valid API key/.test(body)
    ? 'unauthorized'
    : undefined;
}

function kindOfText(text: string): FailureKind | undefined {
  if (
    /context.{0,12}(?:length|size|window)|(?:prompt|input).{0,20}(?:too long|longer than)|input token count.{0,40}exceeds/i.test(
      text,
    )
  )
    return 'tooLong';
  if (
    /model.{0,80}(?:not found|does not exist)|invalid model|not a valid model|^model: /i.test(text)
  )
    return 'modelMissing';
  return /unexpected endpoint/i.test(text) ? 'notFound' : undefined;
}

function kindOfStatus(status: number): FailureKind {
  const known: Record<number, FailureKind> = {
    401: 'unauthorized',
    402: 'outOfCredit',
    403: 'forbidden',
    404: 'notFound',
    405: 'notFound',
    413: 'tooLong',
    429: 'rateLimited',
  };
  return known[status] ?? (status >= 500 ? 'serverError' : 'rejected');
}
