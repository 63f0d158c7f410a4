import Type, { type Static } from 'typebox';

export const Identity = Type.Object({ id: Type.String() });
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
