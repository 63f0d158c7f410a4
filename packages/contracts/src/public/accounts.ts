import Type, { type Static } from 'typebox';
import { publicRoute } from '../route.ts';
import { Role } from '../service-token.ts';
import { Stored } from './document.ts';
import { ApiKeyField, DisplayName, LanguageField, Timestamp, UnitsField } from './fields.ts';

export const Email = Type.String({
  description: 'Trimmed and lower-cased',
  examples: ['driver@example.com'],
});
export const NewPassword = Type.String({
  description: 'At least 8 characters and at most 72 bytes',
  examples: ['password'],
});
const Challenge = Type.String({ description: 'The current password', examples: ['password'] });

const USERS = { service: 'users' } as const;
/** Password hashing is queued, so these routes may take longer. */
const HASHING = { ...USERS, timeoutMs: 10_000 } as const;
const CHALLENGED = {
  ...HASHING,
  access: 'user',
  passwordField: 'password_challenge',
  changesCredentials: true,
  errors: { 403: '`password_challenge` is wrong, or a cookie came from another origin' },
} as const;

export const UserKeyDocument = Type.Object(
  {
    data: Stored(
      'user',
      Type.Object({ email: Email, api_key: Type.String() }, { title: 'UserKeyAttributes' }),
    ),
  },
  { title: 'UserKeyResponse' },
);
export type UserKeyDocument = Static<typeof UserKeyDocument>;

export const ProfileDocument = Type.Object(
  {
    data: Stored(
      'user',
      Type.Object(
        {
          email: Email,
          api_key: Type.String(),
          email_confirmed: Type.Boolean(),
          display_name: DisplayName,
          lang: LanguageField,
          units: UnitsField,
          role: Role,
          created_at: Timestamp,
        },
        { title: 'ProfileAttributes' },
      ),
    ),
  },
  { title: 'ProfileResponse' },
);
export type ProfileDocument = Static<typeof ProfileDocument>;

export const signUp = publicRoute({
  ...HASHING,
  operationId: 'signUp',
  method: 'POST',
  path: '/api/v1/users',
  access: 'anyone',
  rateLimit: 'sign-up',
  summary: 'Sign up',
  description: 'Makes an account, returns its API key, and sets the log-in cookie.',
  body: Type.Object({ email: Email, password: NewPassword, password_confirmation: NewPassword }),
  status: 201,
  reply: UserKeyDocument,
  errors: { 422: 'The email is taken or is no address, or the password is unfit or unconfirmed' },
});

export const logIn = publicRoute({
  ...HASHING,
  operationId: 'logIn',
  method: 'POST',
  path: '/api/v1/sessions',
  access: 'anyone',
  rateLimit: 'log-in',
  passwordField: 'password',
  summary: 'Log in',
  description: 'Returns the same body as sign-up, with the same key, and sets the log-in cookie.',
  body: Type.Object({ email: Email, password: Type.String({ examples: ['password'] }) }),
  status: 200,
  reply: UserKeyDocument,
  errors: { 401: 'The email or the password is wrong', 403: 'The account is disabled' },
});

export const logOut = publicRoute({
  ...USERS,
  operationId: 'logOut',
  method: 'DELETE',
  path: '/api/v1/sessions',
  access: 'browser',
  changesCredentials: true,
  summary: 'Log the browser out',
  description: 'The cookie stops working, and so does any copy of it.',
  status: 204,
});

export const getProfile = publicRoute({
  ...USERS,
  operationId: 'getProfile',
  method: 'GET',
  path: '/api/v1/users/me',
  access: 'user',
  summary: 'Read your profile',
  description: 'With your API key.',
  status: 200,
  reply: ProfileDocument,
});

export const changeProfile = publicRoute({
  ...CHALLENGED,
  operationId: 'changeProfile',
  method: 'PATCH',
  path: '/api/v1/users/me',
  summary: 'Change your email, password, name, units or language',
  description:
    'A new email or password needs `password_challenge`. A new password ends your other log-ins. `lang` is for mail.',
  body: Type.Object(
    {
      email: Type.Optional(Email),
      password: Type.Optional(NewPassword),
      password_confirmation: Type.Optional(NewPassword),
      display_name: Type.Optional(DisplayName),
      lang: Type.Optional(LanguageField),
      units: Type.Optional(UnitsField),
      password_challenge: Type.Optional(Challenge),
      api_key: ApiKeyField,
    },
    { examples: [{ units: 'metric' }] },
  ),
  status: 200,
  reply: ProfileDocument,
});

const ChallengeBody = Type.Object({ password_challenge: Challenge, api_key: ApiKeyField });

export const deleteAccount = publicRoute({
  ...CHALLENGED,
  operationId: 'deleteAccount',
  method: 'DELETE',
  path: '/api/v1/users/me',
  summary: 'Delete your account',
  description: 'With all of its data.',
  body: ChallengeBody,
  status: 204,
});

export const replaceApiKey = publicRoute({
  ...CHALLENGED,
  operationId: 'replaceApiKey',
  method: 'POST',
  path: '/api/v1/users/me/api_key',
  summary: 'Replace your API key',
  description: 'The old one stops working.',
  body: ChallengeBody,
  status: 200,
  reply: UserKeyDocument,
});

export const requestPasswordReset = publicRoute({
  ...USERS,
  operationId: 'requestPasswordReset',
  method: 'POST',
  path: '/api/v1/password_resets',
  access: 'anyone',
  rateLimit: 'mail',
  summary: 'Mail a password reset token',
  description: 'The reply is the same whether or not the email has an account.',
  body: Type.Object({ email: Email }),
  status: 202,
  reply: Type.Object({ meta: Type.Object({ message: Type.String() }) }),
});

export const resetPassword = publicRoute({
  ...HASHING,
  operationId: 'resetPassword',
  method: 'PUT',
  path: '/api/v1/password_resets',
  access: 'anyone',
  rateLimit: 'log-in',
  changesCredentials: true,
  summary: 'Set a new password with a token',
  description: 'It ends every log-in. The API key stays the same.',
  body: Type.Object({
    token: Type.String(),
    password: NewPassword,
    password_confirmation: Type.Optional(NewPassword),
  }),
  status: 204,
  errors: { 422: 'The token is wrong, used or expired, or the password is unfit' },
});
