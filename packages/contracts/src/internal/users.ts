import Type, { type Static } from 'typebox';
import { internalCall } from '../route.ts';
import { Nullable, StringEnum } from '../schema.ts';
import { Identity } from '../service-token.ts';

export const Credential = Type.Object({ kind: StringEnum(['api-key', 'cookie']), secret: Type.String() });
export type Credential = Static<typeof Credential>;

export const checkCredential = internalCall({
  service: 'users',
  path: '/internal/check-credential',
  request: Credential,
  reply: Type.Object({ user: Nullable(Identity) }),
});
