import {
  createProviderClient,
  type ProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import Type from 'typebox';

const SOURCE = { id: 'mapquest', credit: '© MapQuest, Inc.', url: 'https://www.mapquest.com/' };

const Outcome = Type.Object({ info: Type.Object({ statuscode: Type.Integer() }) });

/** Ordinary plans do not allow storing results, so nothing is kept once it is stale. */
export const MAPQUEST_STALE_TTL_MS = 0;

export function mapQuestClient(name: string, context: ProviderContext, baseUrl: string): ProviderClient {
  return createProviderClient({ name, source: SOURCE, baseUrl }, context);
}

/** MapQuest reports failures inside a 200. This throws them, and returns false for a code that means "none". */
export function hasAnswer(
  client: ProviderClient,
  reply: ProviderReply,
  codesForNone: readonly number[],
): boolean {
  const { statuscode } = client.read(reply, Outcome).info;
  if (statuscode === 0) return true;
  if (codesForNone.includes(statuscode)) return false;
  throw client.failure(statuscode === 403 ? 'key' : 'error', `status code ${statuscode}`);
}
