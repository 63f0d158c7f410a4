import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { getForecast } from '@sweater-weather/contracts/public/forecast';
import { asksForJsonApi } from '@sweater-weather/platform/http/media-type';
import { recordAnswer } from '@sweater-weather/platform/http/request-record';
import { REQUEST_ID_HEADER } from '@sweater-weather/platform/http/server';
import type { FastifyInstance } from 'fastify';
import { ANY_ORIGIN_HEADERS } from './cors.ts';
import { STANDING_HEADERS } from './front-door.ts';
import type { Limits } from './limits/limits.ts';
import type { ReplyCache } from './proxy/reply-cache.ts';
import type { ServiceReply } from './proxy/service-reply.ts';

const FORECAST_URL = `${getForecast.path}?`;

const headLists = new WeakMap<ServiceReply, string[]>();

/** Names and values in turn, which is the form that Node writes fastest. */
function headOf(reply: ServiceReply): string[] {
  let head = headLists.get(reply);
  if (!head) {
    const headers = {
      ...STANDING_HEADERS,
      ...ANY_ORIGIN_HEADERS,
      ...reply.headers,
      vary: 'Accept',
      'content-length': reply.body.length,
    };
    head = Object.entries(headers).flatMap(([name, value]) => [name, String(value)]);
    headLists.set(reply, head);
  }
  return head;
}

/**
 * Answers a stranger's repeated forecast before Fastify sees it, which more than doubles the rate of our busiest
 * route. The reply is the same as by the usual way, which still takes all that is not this plain.
 */
export function openExpressLane(app: FastifyInstance, replies: ReplyCache, limits: Limits): void {
  function keptReplyFor({ method, url = '', headers }: IncomingMessage): ServiceReply | undefined {
    const isPlain =
      method === 'GET' &&
      url.startsWith(FORECAST_URL) &&
      !headers.authorization &&
      !asksForJsonApi(headers.accept);
    return isPlain ? replies.find(url) : undefined;
  }

  function send(
    { url = '' }: IncomingMessage,
    response: ServerResponse,
    kept: ServiceReply,
    moreHeaders: Record<string, string>,
    ms: number,
  ): void {
    const reqId = randomUUID();
    const head = [...headOf(kept), REQUEST_ID_HEADER, reqId];
    for (const [name, value] of Object.entries(moreHeaders)) head.push(name, value);
    response.writeHead(kept.status, head).end(kept.body);
    recordAnswer(app.log, 'gateway', {
      reqId,
      method: 'GET',
      url,
      route: getForecast.path,
      status: kept.status,
      ms,
    });
  }

  app.server.removeAllListeners('request').on('request', (request, response) => {
    const kept = keptReplyFor(request);
    if (!kept) return app.routing(request, response);
    if (!limits.admitStranger) return send(request, response, kept, {}, 0);

    const start = performance.now();
    limits.admitStranger(request).then(
      (headers) => send(request, response, kept, headers, performance.now() - start),
      // The usual way refuses it again, and words the refusal.
      () => app.routing(request, response),
    );
  });
}
