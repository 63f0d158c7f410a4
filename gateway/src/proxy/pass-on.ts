import type { PublicRoute } from '@sweater-weather/contracts/route';
import type { FastifyReply } from 'fastify';
import type { Credentials } from '../credentials/credentials.ts';
import type { Limits } from '../limits/limits.ts';
import { refuseFieldsInQuery } from './fields-in-query.ts';
import { forward } from './forward.ts';
import type { ReplyCache } from './reply-cache.ts';
import type { ServiceReply } from './service-reply.ts';

export interface Checkpoints {
  publicUrl: () => string;
  credentials: Credentials;
  limits: Limits;
  replies: ReplyCache;
}

/** The way of one public request through the gateway. */
export async function passOn(
  reply: FastifyReply,
  route: PublicRoute,
  path: string,
  { publicUrl, credentials, limits, replies }: Checkpoints,
): Promise<ServiceReply> {
  const { request } = reply;
  refuseFieldsInQuery(request, route);

  const caller = await credentials.identify(request, route).catch(async (refusal: unknown) => {
    // A wrong credential counts too, against its address.
    await limits.admit(reply, route, null);
    throw refusal;
  });
  await limits.admit(reply, route, caller);

  const isOpen = route.access === 'anyone';
  const isShared = isOpen && route.method === 'GET';
  const remembered = isShared && replies.find(request);
  if (remembered) return remembered;

  const pass = reply.server.signPass({
    scope: 'public',
    publicUrl: publicUrl(),
    user: isOpen ? null : caller,
  });
  try {
    const answer = await limits.countingGuesses(request, route, caller, () =>
      forward(reply, { route, path, pass }),
    );
    if (isShared) replies.keep(request, answer);
    return answer;
  } finally {
    // Even after a timeout, when the change may have been made.
    if (route.changesCredentials) credentials.forgetAll();
  }
}
