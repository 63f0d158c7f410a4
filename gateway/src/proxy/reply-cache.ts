import { asksForJsonApi } from '@sweater-weather/platform/http/media-type';
import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { ServiceReply } from './service-reply.ts';

/** Finished replies to public GETs, for as long as the service's `Cache-Control` allows. */
export interface ReplyCache {
  find(request: FastifyRequest): ServiceReply | undefined;
  keep(request: FastifyRequest, reply: ServiceReply): void;
}

const MAX_BYTES = 16 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1024;

function keyOf({ url, headers }: FastifyRequest): string {
  return asksForJsonApi(headers.accept) ? `strict ${url}` : url;
}

export function createReplyCache(clock: () => number): ReplyCache {
  const entries = new LRUCache<string, ServiceReply & { freshUntil: number }>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ body }, key) => body.length + key.length + ENTRY_OVERHEAD_BYTES,
  });

  return {
    find(request) {
      const entry = entries.get(keyOf(request));
      const secondsLeft = entry ? Math.floor((entry.freshUntil - clock()) / 1000) : 0;
      if (!entry || secondsLeft <= 0) return undefined;
      return { ...entry, headers: { ...entry.headers, 'cache-control': `public, max-age=${secondsLeft}` } };
    },

    keep(request, reply) {
      const seconds = /^public, max-age=(\d+)$/.exec(String(reply.headers['cache-control']))?.[1];
      if (reply.status !== 200 || !seconds) return;
      entries.set(keyOf(request), { ...reply, freshUntil: clock() + Number(seconds) * 1000 });
    },
  };
}
