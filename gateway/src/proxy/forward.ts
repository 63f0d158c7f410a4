import type { IncomingHttpHeaders } from 'node:http';
import type { PublicRoute } from '@sweater-weather/contracts/route';
import { serviceFailure } from '@sweater-weather/platform/calls/http-transport';
import { budgetOf, HOP_ALLOWANCE_MS, within } from '@sweater-weather/platform/deadline';
import { REQUEST_ID_HEADER } from '@sweater-weather/platform/http/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Dispatcher } from 'undici';
import type { ServiceReply } from './service-reply.ts';

interface Destination {
  route: PublicRoute;
  path: string;
  pass: string;
}

interface Upstream {
  statusCode: number;
  headers: IncomingHttpHeaders;
  stream: Dispatcher.ResponseData['body'];
}

function contentOf({ xml, body }: FastifyRequest): { body: string; contentType: string } | undefined {
  if (xml !== undefined) return { body: xml, contentType: 'application/xml; charset=utf-8' };
  return body === undefined ? undefined : { body: JSON.stringify(body), contentType: 'application/json' };
}

async function readWhole({ statusCode, headers, stream }: Upstream): Promise<ServiceReply> {
  const { connection, 'keep-alive': keepAlive, 'content-length': length, date, ...endToEnd } = headers;
  return { status: statusCode, headers: endToEnd, body: Buffer.from(await stream.arrayBuffer()) };
}

/** Passes a request on and reads the whole reply, so that a service that dies halfway gives an error, not half a 200. */
export async function forward(
  reply: FastifyReply,
  { route, path, pass }: Destination,
): Promise<ServiceReply> {
  const { request } = reply;
  const content = contentOf(request);
  const timeoutMs = budgetOf(route) + 2 * HOP_ALLOWANCE_MS;

  const coming = new Promise<ServiceReply>((resolve, reject) => {
    const fail = (): void => reject(serviceFailure(route.service, false));
    reply.from(path, {
      ...content,
      // The proxy's own timer is coarse, so it only cleans up after ours.
      timeout: 2 * timeoutMs,
      // By default each 503 is tried ten times more, which multiplies an outage.
      retryDelay: () => null,
      // Of the caller's own headers only `Accept` goes through.
      rewriteRequestHeaders: () => ({
        authorization: pass,
        accept: request.headers.accept,
        'content-type': content?.contentType,
        [REQUEST_ID_HEADER]: request.id,
      }),
      rewriteHeaders: () => ({}),
      onResponse: (_request, _reply, upstream) =>
        readWhole(upstream as unknown as Upstream).then(resolve, fail),
      onError: fail,
    });
  });

  const answer = await within(timeoutMs, coming);
  if (!answer) throw serviceFailure(route.service, true);
  return answer;
}
