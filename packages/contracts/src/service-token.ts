import Type, { type Static } from 'typebox';
import { UnitsField } from './public/fields.ts';
import { Nullable, StringEnum } from './schema.ts';

export const Role = StringEnum(['user', 'admin'], { title: 'Role' });
export type Role = Static<typeof Role>;

export const Identity = Type.Object({
  id: Type.String(),
  email: Type.String(),
  role: Role,
  units: UnitsField,
  sessionId: Nullable(Type.String({ description: 'Null for a caller with an API key' })),
});
export type Identity = Static<typeof Identity>;

/** The claims that the gateway signs when it proxies a public request. */
export interface PublicServiceToken {
  scope: 'public';
  /** The base of every absolute link, so that no service reads a `Host` header. */
  publicUrl: string;
  user: Identity | null;
}

/** The claims of the short-lived JWT that every call to a service must carry. */
export type ServiceToken = PublicServiceToken | { scope: 'internal' };
