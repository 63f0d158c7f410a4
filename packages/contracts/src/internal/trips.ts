import Type from 'typebox';
import { internalCall } from '../route.ts';

/** Removes a deleted user's trips and memberships. It is safe to repeat. */
export const forgetUser = internalCall({
  service: 'trips',
  path: '/internal/forget-user',
  request: Type.Object({ userId: Type.String() }),
  reply: Type.Object({}),
});
