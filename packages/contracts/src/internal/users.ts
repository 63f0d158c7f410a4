import Type from 'typebox';
import { Identity } from '../pass.ts';
import { internalCall } from '../route.ts';
import { Nullable } from '../schema.ts';

export const checkApiKey = internalCall({
  service: 'users',
  path: '/internal/check-api-key',
  request: Type.Object({ apiKey: Type.String() }),
  reply: Type.Object({ user: Nullable(Identity) }),
});
