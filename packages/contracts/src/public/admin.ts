import Type, { type Static } from 'typebox';
import { publicRoute } from '../route.ts';
import { Role } from '../service-token.ts';
import { Stored } from './document.ts';
import { ApiKeyField, IdParameter, Timestamp } from './fields.ts';
import { PageMeta, PageQuery } from './paging.ts';

export const ManagedUser = Stored(
  'user',
  Type.Object(
    { email: Type.String(), role: Role, disabled: Type.Boolean(), created_at: Timestamp },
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
  query: PageQuery,
  status: 200,
  reply: Type.Object({ data: Type.Array(ManagedUser), meta: PageMeta }),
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
  summary: 'Disable or enable a user',
  description: 'A disabled user cannot log in or use their key. Administrators only, and not on themselves.',
  body: Type.Object({ disabled: Type.Boolean(), api_key: ApiKeyField }),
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
