import type { FastifyReply } from 'fastify';
import { CANCELLED, createAbortController } from '../runtime/cancellation.ts';

/**
 * Aborts if the caller disconnects before the reply is sent. Fastify's `request.signal` will not do: it also aborts
 * as soon as a request's body has been read.
 */
export function hangUpSignal({ raw: response }: FastifyReply): AbortSignal {
  const controller = createAbortController();
  function abortIfUnsent(): void {
    if (!response.writableEnded) controller.abort(CANCELLED);
  }
  if (response.destroyed) abortIfUnsent();
  else response.once('close', abortIfUnsent);
  return controller.signal;
}
