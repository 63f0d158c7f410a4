import Type, { type Static } from 'typebox';
import { Identity } from '../pass.ts';
import { internalCall } from '../route.ts';
import { Nullable, OneOfWords } from '../schema.ts';

export const Credential = Type.Object({ kind: OneOfWords(['api-key', 'cookie']), secret: Type.String() });
export type Credential = Static<typeof Credential>;

export const checkCredential = internalCall({
  service: 'users',
  path: '/internal/check-credential',
  request: Credential,
  reply: Type.Object({ user: Nullable(Identity) }),
});
