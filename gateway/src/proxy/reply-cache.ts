import type { PublicRoute } from '@sweater-weather/contracts/route';
import { countLookup } from '@sweater-weather/platform/runtime/metrics';
import { asksForJsonApi } from '@sweater-weather/platform/server/media-type';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import fp from 'fastify-plugin';
import { LRUCache } from 'lru-cache';
import { addRouteHook, earliestStage, isAnonymousGet, onPublicRoute } from './route-hooks.ts';
import { type ServiceReply, sendServiceReply } from './service-reply.ts';

declare module 'fastify' {
  interface FastifyInstance {
    /** Keeps a reply for as long as its `Cache-Control` allows. */
    cacheReply(key: string, reply: ServiceReply): void;
  }
  interface FastifyRequest {
    /** Set where the reply may be shared with other callers. */
    cacheKey: string | null;
  }
}

interface Entry {
  reply: ServiceReply;
  audience: string;
  freshUntil: number;
}

const MAX_BYTES = 16 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1024;

/** Everything that a cacheable reply depends on. */
function cacheKeyOf({ url, headers, body, caller }: FastifyRequest, contract: PublicRoute): string {
  const format = contract.otherFormats ? headers.accept : asksForJsonApi(headers.accept) && 'strict';
  const key = format ? `${format} ${url}` : url;
  return isAnonymousGet(contract)
    ? key
    : `${contract.method} ${key} ${caller?.units} ${JSON.stringify(body)}`;
}

/** Answers a repeated request from memory, since the hop to a service costs most of the throughput. */
export const replyCache = fp<{ clock: () => number }>(async (app, { clock }) => {
  const entries = new LRUCache<string, Entry>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ reply }, key) => reply.body.length + key.length + ENTRY_OVERHEAD_BYTES,
  });

  app.decorateRequest('cacheKey', null);
  app.decorate('cacheReply', (key, reply) => {
    countLookup('replies', 'miss');
    const [, audience, seconds] =
      /^(public|private), max-age=(\d+)$/.exec(String(reply.headers['cache-control'])) ?? [];
    if (reply.status === 200 && audience)
      entries.set(key, { reply, audience, freshUntil: clock() + Number(seconds) * 1000 });
  });

  onPublicRoute(app, (contract, options) => {
    if (!isAnonymousGet(contract) && !contract.isCacheable) return;
    addRouteHook(
      options,
      earliestStage(contract),
      (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => {
        request.cacheKey = cacheKeyOf(request, contract);
        const entry = entries.get(request.cacheKey);
        const secondsLeft = entry ? Math.floor((entry.freshUntil - clock()) / 1000) : 0;
        if (!entry || secondsLeft <= 0) return done();
        countLookup('replies', 'hit');
        sendServiceReply(reply, entry.reply, `${entry.audience}, max-age=${secondsLeft}`);
      },
    );
  });
});
