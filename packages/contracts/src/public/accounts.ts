import Type, { type Static } from 'typebox';
import { publicRoute } from '../route.ts';
import { Stored } from './document.ts';

const Email = Type.String({ description: 'Trimmed and lower-cased', examples: ['driver@example.com'] });

const NewPassword = Type.String({
  description: 'At least 8 characters and at most 72 bytes',
  examples: ['password'],
});

export const UserKeyDocument = Type.Object({
  data: Stored('user', Type.Object({ email: Email, api_key: Type.String() })),
});
export type UserKeyDocument = Static<typeof UserKeyDocument>;

export const signUp = publicRoute({
  operationId: 'signUp',
  method: 'POST',
  path: '/api/v1/users',
  service: 'users',
  access: 'anyone',
  summary: 'Sign up',
  description: 'Makes an account and returns its API key.',
  body: Type.Object({ email: Email, password: NewPassword, password_confirmation: NewPassword }),
  status: 201,
  reply: UserKeyDocument,
  refusals: { 422: 'The email is taken or is no address, or the password is unfit or unconfirmed' },
});

export const logIn = publicRoute({
  operationId: 'logIn',
  method: 'POST',
  path: '/api/v1/sessions',
  service: 'users',
  access: 'anyone',
  summary: 'Log in',
  description: 'Returns the same body as sign-up, with the same key.',
  body: Type.Object({ email: Email, password: Type.String({ examples: ['password'] }) }),
  status: 200,
  reply: UserKeyDocument,
  refusals: { 401: 'The email or the password is wrong' },
});
