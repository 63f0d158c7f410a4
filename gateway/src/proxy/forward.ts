import type { IncomingHttpHeaders } from 'node:http';
import type { ServiceName } from '@sweater-weather/contracts/route';
import { SERVICE_TIMEOUT_MS, serviceFailure } from '@sweater-weather/platform/calls/http-transport';
import { REQUEST_ID_HEADER } from '@sweater-weather/platform/http/server';
import type { FastifyReply } from 'fastify';
import type { Dispatcher } from 'undici';
import type { ServiceReply } from './service-reply.ts';

interface Destination {
  service: ServiceName;
  path: string;
  pass: string;
}

interface Upstream {
  statusCode: number;
  headers: IncomingHttpHeaders;
  stream: Dispatcher.ResponseData['body'];
}

async function readWhole({ statusCode, headers, stream }: Upstream): Promise<ServiceReply> {
  const { connection, 'keep-alive': keepAlive, 'content-length': length, date, ...endToEnd } = headers;
  return { status: statusCode, headers: endToEnd, body: Buffer.from(await stream.arrayBuffer()) };
}

/** Passes a request on and reads the whole reply, so that a service that dies halfway gives an error, not half a 200. */
export function forward(reply: FastifyReply, { service, path, pass }: Destination): Promise<ServiceReply> {
  const { request } = reply;
  return new Promise((resolve, reject) => {
    reply.from(path, {
      body: request.body,
      timeout: SERVICE_TIMEOUT_MS,
      // By default each 503 is tried ten times more, which multiplies an outage.
      retryDelay: () => null,
      // Of the caller's own headers only `Accept` goes through.
      rewriteRequestHeaders: () => ({
        authorization: pass,
        accept: request.headers.accept,
        [REQUEST_ID_HEADER]: request.id,
        ...(request.body !== undefined && { 'content-type': 'application/json' }),
      }),
      rewriteHeaders: () => ({}),
      onResponse(_request, _reply, upstream) {
        readWhole(upstream as unknown as Upstream).then(resolve, () =>
          reject(serviceFailure(service, false)),
        );
      },
      onError(_reply, { error }) {
        reject(serviceFailure(service, (error as { statusCode?: number }).statusCode === 504));
      },
    });
  });
}
