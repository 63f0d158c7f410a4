import Type, { type Static } from 'typebox';
import { publicRoute } from '../route.ts';
import { Role } from '../service-token.ts';
import { Email, NewPassword } from './accounts.ts';
import { Stored } from './document.ts';
import { ApiKeyField, DisplayName, IdParameter, Timestamp } from './fields.ts';
import { PageMeta, PageQuery } from './paging.ts';

export const ManagedUser = Stored(
  'user',
  Type.Object(
    {
      email: Type.String(),
      email_confirmed: Type.Boolean(),
      display_name: DisplayName,
      role: Role,
      disabled: Type.Boolean(),
      created_at: Timestamp,
    },
    { title: 'ManagedUserAttributes' },
  ),
);
export type ManagedUser = Static<typeof ManagedUser>;

const ADMIN = { service: 'users', access: 'admin' } as const;
const ONE_USER = {
  ...ADMIN,
  path: '/api/v1/admin/users/:id',
  params: IdParameter,
  errors: { 404: 'No such user' },
} as const;

export const listUsers = publicRoute({
  ...ADMIN,
  operationId: 'listUsers',
  method: 'GET',
  path: '/api/v1/admin/users',
  summary: 'List the users',
  description: 'In order of email. Administrators only.',
  query: Type.Object({
    ...PageQuery.properties,
    q: Type.Optional(Type.String({ maxLength: 254, description: 'A part of an email or a display name' })),
  }),
  status: 200,
  reply: Type.Object({ data: Type.Array(ManagedUser), meta: PageMeta }),
});

export const createUser = publicRoute({
  ...ADMIN,
  operationId: 'createUser',
  method: 'POST',
  path: '/api/v1/admin/users',
  summary: 'Create a user',
  description: 'Always an ordinary one, who gets their key by logging in. Administrators only.',
  body: Type.Object({
    email: Email,
    password: NewPassword,
    password_confirmation: Type.Optional(NewPassword),
    display_name: Type.Optional(DisplayName),
    api_key: ApiKeyField,
  }),
  status: 201,
  reply: Type.Object({ data: ManagedUser }),
  timeoutMs: 10_000,
  errors: { 422: 'The email is taken or is no address, or the password is unfit' },
});

export const getUser = publicRoute({
  ...ONE_USER,
  operationId: 'getUser',
  method: 'GET',
  summary: 'Show a user',
  description: 'Never with their key. Administrators only.',
  status: 200,
  reply: Type.Object({ data: ManagedUser }),
});

export const changeUser = publicRoute({
  ...ONE_USER,
  operationId: 'changeUser',
  method: 'PATCH',
  changesCredentials: true,
  summary: 'Edit, disable or enable a user',
  description:
    'A disabled user cannot log in or use their key, and a new email is unconfirmed. Administrators only, and not on themselves.',
  body: Type.Object(
    {
      disabled: Type.Optional(Type.Boolean()),
      email: Type.Optional(Email),
      display_name: Type.Optional(DisplayName),
      api_key: ApiKeyField,
    },
    { examples: [{ disabled: true }] },
  ),
  status: 200,
  reply: Type.Object({ data: ManagedUser }),
});

export const deleteUser = publicRoute({
  ...ONE_USER,
  operationId: 'deleteUser',
  method: 'DELETE',
  changesCredentials: true,
  summary: 'Delete a user',
  description: 'With all of their data. Administrators only, and not on themselves.',
  status: 204,
});
