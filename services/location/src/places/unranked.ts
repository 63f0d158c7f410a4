import type { PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { Described } from './describe.ts';
import type { Uncertainty } from './doubt.ts';

export type Rankable = Described & { importance: number };

export type Found = { outcome: 'found'; candidates: Rankable[]; provenance: Provenance } & Uncertainty;

/** A look-up whose candidates are not yet ranked by their context. */
export type Unranked = Found | PlaceMiss;

/** A provider can return one town several times. Only the first is kept. */
export function withoutRepeats(candidates: Rankable[]): Rankable[] {
  const fields = ['name', 'regionName', 'street', 'county', 'postcode'] as const;
  return candidates.filter(
    (candidate, index) =>
      candidates.findIndex((other) => fields.every((field) => other[field] === candidate[field])) === index,
  );
}
