import * as z from 'zod/mini';
import { FailureError, type FailureKind } from '../../failure';
import { parseHeaders } from '../../settings/headers';
import type { Server } from '../backend';
import { parseJson, readBody } from './framing';

/** A refusal by status code, which a caller may be able to retry or work around. */
export class HttpError extends FailureError {
  readonly status: number;
  readonly retryAfter: string | null;
  /** The whole answer, in which some servers name the field that they refuse. */
  readonly body: string;

  constructor(
    kind: FailureKind,
    subject: string,
    detail: string,
    response: Response,
    body: string,
  ) {
    super(kind, { subject, detail });
    this.status = response.status;
    this.body = body;
    this.retryAfter = response.headers.get('retry-after');
  }
}

export const hostOf = (server: Server): string => new URL(server.url).host;

interface Call {
  /** Makes the call a POST. Unless it is a form it goes as JSON, less the fields that are undefined. */
  body?: object;
  /** Takes the place of the usual bearer token. */
  auth?: Record<string, string>;
  signal: AbortSignal;
}

/** A query in the server's URL, such as Azure's `api-version`, goes after the route. */
const addressOf = ({ url }: Server, route: string): string =>
  url.replace(/\?|$/, (query) => route + query);

export async function send(
  server: Server,
  route: string,
  { body, auth, signal }: Call,
): Promise<Response> {
  const subject = hostOf(server);
  const form = body instanceof FormData ? body : undefined;
  const isJson = !!body && !form;
  const response = await server
    .fetch(addressOf(server, route), {
      method: body ? 'POST' : 'GET',
      body: isJson ? JSON.stringify(body) : form,
      headers: {
        ...(isJson && { 'content-type': 'application/json' }),
        ...(auth ?? (server.apiKey && { authorization: `Bearer ${server.apiKey}` })),
        ...parseHeaders(server.headers).headers,
      },
      // Following a redirect would hand the key and the draft to a server that the user did not choose.
      redirect: 'manual',
      credentials: 'omit',
      cache: 'no-store',
      signal,
    })
    .catch((error: unknown) => {
      signal.throwIfAborted();
      if (error instanceof FailureError) throw error;
      throw new FailureError(server.url.startsWith('https:') ? 'unreachableTls' : 'unreachable', {
        subject,
      });
    });

  const { status } = response;
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400)) {
    throw new FailureError('redirected', { subject });
  }
  const isPage = response.headers.get('content-type')?.includes('text/html') === true;
  if (response.ok && !isPage) return response;

  const text = await readBody(response).catch(() => '');
  const said = isPage
    ? (/<title>([^<]*)/i.exec(text)?.[1] ?? '')
    : (errorText(parseJson(text)) ?? text);
  const kind = response.ok ? 'badResponse' : (kindOfText(said, status) ?? kindOfStatus(status));
  const detail = [`HTTP ${status}`, said.trim()].filter(Boolean).join(': ');
  throw new HttpError(kind, subject, detail, response, text);
}

export function refusesField(error: unknown, field: string): boolean {
  return (
    error instanceof HttpError && [400, 422].includes(error.status) && error.body.includes(field)
  );
}

/** For servers with no route that is cheap to call: any answer at all will do. */
export async function assertReachable(server: Server, signal: AbortSignal): Promise<void> {
  try {
    await (await send(server, '', { signal })).body?.cancel();
  } catch (error) {
    if (!(error instanceof HttpError)) throw error;
  }
}

export async function fetchJson<Value>(
  server: Server,
  route: string,
  call: Call,
  schema: z.ZodMiniType<Value>,
): Promise<Value> {
  return parseChunk(await readBody(await send(server, route, call)), schema);
}

/** Reads one piece of a server's answer, and throws the error that it may hold instead. */
export function parseChunk<Value>(text: string, schema: z.ZodMiniType<Value>): Value {
  const json = parseJson(text);
  if (typeof json === 'object' && json !== null && 'error' in json && json.error) {
    throw reportedError(errorText(json) ?? '');
  }
  const result = schema.safeParse(json);
  if (!result.success)
    throw new FailureError('badResponse', { detail: text.startsWith('<') ? '' : text });
  return result.data;
}

/** An error that a server reports in its own words, under HTTP 200. */
export function reportedError(detail: string): FailureError {
  return new FailureError(kindOfText(detail) ?? 'serverError', { detail });
}

const errorBody = z.partial(
  z.object({ error: z.unknown(), message: z.unknown(), detail: z.unknown() }),
);

function errorText(json: unknown): string | undefined {
  if (typeof json === 'string') return json;
  const body = errorBody.safeParse(json).data;
  const inner = body?.error ?? body?.message ?? body?.detail;
  return inner ? (errorText(inner) ?? JSON.stringify(inner)) : undefined;
}

function kindOfText(text: string, status = 200): FailureKind | undefined {
  if ([401, 402, 403, 429].includes(status)) return undefined;
  if (
    /context.{0,12}(?:length|size|window)|(?:prompt|input).{0,20}(?:too long|longer than)/i.test(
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
