import Type, { type Static } from 'typebox';
import { Instant } from './schema.ts';

/** A provider of data, with the credit that its terms ask for. */
export const Source = Type.Object(
  { id: Type.String(), credit: Type.String(), url: Type.String() },
  { title: 'Source' },
);
export type Source = Static<typeof Source>;

/** Which providers some data came from, and when it goes stale. */
export const Provenance = Type.Object({
  sources: Type.Array(Source),
  fetchedAt: Instant,
  freshUntil: Instant,
  isStale: Type.Boolean({ description: 'Kept from earlier, and served because no provider answered' }),
});
export type Provenance = Static<typeof Provenance>;
