import Type, { type Static } from 'typebox';
import { UnitsField } from './public/fields.ts';
import { Nullable, OneOfWords } from './schema.ts';

export const Role = OneOfWords(['user', 'admin']);
export type Role = Static<typeof Role>;

export const Identity = Type.Object({
  id: Type.String(),
  email: Type.String(),
  role: Role,
  units: UnitsField,
  sessionId: Nullable(Type.String({ description: 'Null for a caller with an API key' })),
});
export type Identity = Static<typeof Identity>;

/** What the gateway vouches for when it passes a public request on. */
export interface PublicPass {
  scope: 'public';
  /** The base of every absolute link, so that no service reads a `Host` header. */
  publicUrl: string;
  user: Identity | null;
}

/** The claims of the short-lived token without which a service answers nothing. */
export type Pass = PublicPass | { scope: 'internal' };
