import {
  createProviderClient,
  type ProviderAccess,
  type ProviderClient,
  type ProviderReply,
} from '@sweater-weather/platform/providers/provider-client';
import Type from 'typebox';

const SOURCE = { id: 'mapquest', credit: '© MapQuest, Inc.', url: 'https://www.mapquest.com/' };

const Outcome = Type.Object({ info: Type.Object({ statuscode: Type.Integer() }) });

export function mapQuestClient(name: string, access: ProviderAccess): ProviderClient {
  return createProviderClient(name, SOURCE, access);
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
