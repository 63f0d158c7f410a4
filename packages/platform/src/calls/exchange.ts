import type { IncomingHttpHeaders } from 'node:http';
import secureJson from 'secure-json-parse';
import { Agent, request } from 'undici';

export interface ExchangeOptions {
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  json?: unknown;
  /** For the whole exchange, so that a trickling body cannot outlast it. */
  timeoutMs: number;
}

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  /** Undefined if the body is not JSON, whatever its content type claims. */
  json: unknown;
}

/** Carries no cause: the client's own errors can quote a URL, and a URL can hold a key. */
export class NoAnswerError extends Error {
  readonly timedOut: boolean;

  constructor(timedOut: boolean) {
    super(timedOut ? 'No answer in time' : 'No answer');
    this.timedOut = timedOut;
  }
}

const dispatcher = new Agent({ maxResponseSize: 32 * 1024 * 1024 });

/** One HTTP request and its whole reply. */
export async function exchange(
  url: URL,
  { method = 'GET', headers, json, timeoutMs }: ExchangeOptions,
): Promise<Answer> {
  const deadline = new AbortController();
  const { signal } = deadline;
  const timer = setTimeout(() => deadline.abort(), timeoutMs);
  const content =
    json === undefined
      ? { headers }
      : { headers: { ...headers, 'content-type': 'application/json' }, body: JSON.stringify(json) };
  const answer = async (): Promise<Answer> => {
    const reply = await request(url, { method, dispatcher, signal, ...content });
    const bytes = Buffer.from(await reply.body.arrayBuffer());
    return { status: reply.statusCode, headers: reply.headers, bytes, json: secureJson.safeParse(bytes) };
  };
  try {
    // undici heeds a signal only once it has a connection, which a dead host never gives.
    return await Promise.race([
      answer(),
      new Promise<never>((_, reject) => signal.addEventListener('abort', reject)),
    ]);
  } catch {
    throw new NoAnswerError(signal.aborted);
  } finally {
    clearTimeout(timer);
  }
}
