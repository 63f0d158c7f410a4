import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyReply } from 'fastify';
import type { Credentials } from '../credentials/credentials.ts';
import type { Limits } from '../limits/limits.ts';
import type { Bulkheads } from './bulkheads.ts';
import { refuseFieldsInQuery } from './fields-in-query.ts';
import { forward } from './forward.ts';
import { type ReplyCache, replyKey } from './reply-cache.ts';
import type { ServiceReply } from './service-reply.ts';

export interface Checkpoints {
  publicUrl: () => string;
  credentials: Credentials;
  limits: Limits;
  replies: ReplyCache;
  bulkheads: Bulkheads;
}

/** The way of one public request through the gateway. */
export async function passOn(
  reply: FastifyReply,
  route: PublicRoute,
  path: string,
  { publicUrl, credentials, limits, replies, bulkheads }: Checkpoints,
): Promise<ServiceReply> {
  const { request } = reply;
  refuseFieldsInQuery(request, route);

  const caller = await credentials.identify(request, route).catch(async (refusal: unknown) => {
    // A wrong credential counts too, against its address.
    await limits.admit(reply, route, null);
    throw refusal;
  });
  await limits.admit(reply, route, caller);

  function send(): Promise<ServiceReply> {
    const user = route.access === 'anyone' ? null : caller;
    const pass = reply.server.signPass({ scope: 'public', publicUrl: publicUrl(), user });
    return bulkheads(route.service, () =>
      limits.countingGuesses(request, route, caller, () => forward(reply, { route, path, pass })),
    );
  }

  const key = replyKey(request, route, caller);
  try {
    return await (key ? replies.remember(key, reply, send) : send());
  } finally {
    // Even after a timeout, when the change may have been made.
    if (route.changesCredentials) credentials.forgetAll();
  }
}
