/** Single look-ups come before plans and batches, and work that nobody waits for comes last. */
export const PRIORITIES = ['single', 'bulk', 'background'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** On whose behalf providers are called. */
export interface Requester {
  /** An account or an address. Undefined where rate limits are off, and so fair shares are too. */
  id: string | undefined;
  priority: Priority;
  msLeft(): number;
}

export const REQUESTER_HEADER = 'x-requester';
export const PRIORITY_HEADER = 'x-priority';

// A request's signal already goes with each of its provider calls, so it is what identifies the request there.
const requesters = new WeakMap<AbortSignal, Requester>();

export const requesterOf = (signal: AbortSignal | undefined): Requester | undefined =>
  signal && requesters.get(signal);

/** Work that several requests share is charged to the first. */
export function assignRequester(signal: AbortSignal, requester: Requester | undefined): AbortSignal {
  if (requester && !requesters.has(signal)) requesters.set(signal, requester);
  return signal;
}
