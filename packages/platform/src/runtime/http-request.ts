import type { IncomingHttpHeaders } from 'node:http';
import secureJson from 'secure-json-parse';
import { Agent, request } from 'undici';
import { untilAborted } from './cancellation.ts';

export interface HttpRequestOptions {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  json?: unknown;
  /** Covers the response's body too, so that a trickling one cannot outlast it. */
  timeoutMs: number;
  signal?: AbortSignal | undefined;
}

export interface HttpResponse {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  /** Undefined if the body is not JSON, whatever its content type claims. */
  json: unknown;
}

/** Has no `cause`: undici's errors can quote the URL, which can hold a key. */
export class NoResponseError extends Error {
  readonly timedOut: boolean;

  constructor(timedOut: boolean) {
    super(timedOut ? 'No response in time' : 'No response');
    this.timedOut = timedOut;
  }
}

const dispatcher = new Agent({ maxResponseSize: 32 * 1024 * 1024 });

/** Sends one request and reads its whole response. If `signal` aborts, it rejects with the signal's reason. */
export async function httpRequest(
  url: URL,
  { method = 'GET', headers, json, timeoutMs, signal }: HttpRequestOptions,
): Promise<HttpResponse> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener('abort', abort);

  const content =
    json === undefined
      ? { headers }
      : { headers: { ...headers, 'content-type': 'application/json' }, body: JSON.stringify(json) };
  async function send(): Promise<HttpResponse> {
    const response = await request(url, { method, dispatcher, signal: controller.signal, ...content });
    const bytes = Buffer.from(await response.body.arrayBuffer());
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      json: secureJson.safeParse(bytes),
    };
  }
  try {
    // undici checks its signal only once it has connected, which it never does to a dead host.
    return await untilAborted(controller.signal, send());
  } catch {
    signal?.throwIfAborted();
    throw new NoResponseError(controller.signal.aborted);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}
