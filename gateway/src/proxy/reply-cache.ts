import type { Identity } from '@sweater-weather/contracts/pass';
import type { PublicRoute } from '@sweater-weather/contracts/route';
import { asksForJsonApi } from '@sweater-weather/platform/http/media-type';
import { countLookup } from '@sweater-weather/platform/metrics';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import type { ServiceReply } from './service-reply.ts';

/** Finished replies, for as long as the service's `Cache-Control` allows. */
export interface ReplyCache {
  find(key: string): ServiceReply | undefined;
  /** The kept reply, or else the one that `send` gets, which all who ask meanwhile share. */
  remember(key: string, reply: FastifyReply, send: () => Promise<ServiceReply>): Promise<ServiceReply>;
}

interface Entry {
  audience: string;
  freshUntil: number;
  /** As it is sent while this many seconds are left. */
  reply: ServiceReply;
  secondsLeft: number;
}

const MAX_BYTES = 16 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1024;

/** All that a reply depends on, or undefined where it is the caller's alone. A plain GET's key is its URL. */
export function replyKey(
  { url, headers, body }: FastifyRequest,
  route: PublicRoute,
  caller: Identity | null,
): string | undefined {
  const key = asksForJsonApi(headers.accept) ? `strict ${url}` : url;
  if (route.method === 'GET' && route.access === 'anyone') return key;
  return route.isSameForAll && `${route.method} ${key} ${caller?.units} ${JSON.stringify(body)}`;
}

export function createReplyCache(clock: () => number): ReplyCache {
  const entries = new LRUCache<string, Entry>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ reply }, key) => reply.body.length + key.length + ENTRY_OVERHEAD_BYTES,
  });
  const underWay = new Map<string, Promise<ServiceReply | undefined>>();

  function find(key: string): ServiceReply | undefined {
    const entry = entries.get(key);
    const secondsLeft = entry ? Math.floor((entry.freshUntil - clock()) / 1000) : 0;
    if (!entry || secondsLeft <= 0) return undefined;
    if (secondsLeft !== entry.secondsLeft) {
      entry.secondsLeft = secondsLeft;
      entry.reply = {
        ...entry.reply,
        headers: { ...entry.reply.headers, 'cache-control': `${entry.audience}, max-age=${secondsLeft}` },
      };
    }
    countLookup('replies', 'hit');
    return entry.reply;
  }

  function keep(key: string, reply: ServiceReply): ServiceReply {
    const [, audience, seconds] =
      /^(public|private), max-age=(\d+)$/.exec(String(reply.headers['cache-control'])) ?? [];
    const secondsLeft = Number(seconds);
    if (reply.status === 200 && audience)
      entries.set(key, { audience, reply, secondsLeft, freshUntil: clock() + secondsLeft * 1000 });
    return reply;
  }

  const remember: ReplyCache['remember'] = async (key, reply, send) => {
    const kept = find(key);
    if (kept) return kept;
    const others = underWay.get(key);
    if (others) return (await others) ?? remember(key, reply, send);

    countLookup('replies', 'miss');
    const ours = send().then((answer) => keep(key, answer));
    // The proxy drops the reply to a caller who has hung up, so one of those waiting then takes over.
    const hungUp = new Promise<undefined>((resolve) => reply.raw.once('close', () => resolve(undefined)));
    const shared = Promise.race([ours, hungUp]).finally(() => underWay.delete(key));
    shared.catch(() => undefined);
    underWay.set(key, shared);
    return ours;
  };

  return { find, remember };
}
