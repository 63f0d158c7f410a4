import type { Doubt, PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { LocationInput } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { firstAnswer } from '@sweater-weather/platform/providers/chain';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { choosePlaces } from './choose-places.ts';
import { type Described, describe, describePoint } from './describe.ts';
import { doubtOf } from './doubt.ts';
import { findText, hasArea } from './find-text.ts';
import { GAZETTEER_SOURCE, type Geocoding, gazetteerSource, reverseSource } from './geocoder-sources.ts';
import { parseLocation } from './parse-location.ts';
import { type Unranked, withoutRepeats } from './unranked.ts';

export type Lookup =
  | {
      outcome: 'found';
      candidates: [Described, ...Described[]];
      doubt: Doubt | undefined;
      provenance: Provenance;
    }
  | PlaceMiss;

export interface Places {
  /** What each place of a trip can mean, best first. Coordinates are named from the gazetteer, with no call. */
  findAll(locations: LocationInput[], deadline: Deadline, near?: LatLng): Promise<Lookup[]>;
  /** The same for one place, but for coordinates it asks for the address there. */
  findAddresses(location: LocationInput, deadline: Deadline, near?: LatLng): Promise<Lookup>;
}

const MAX_CANDIDATES = 10;

function rank(lookups: Unranked[], near: LatLng | undefined): Lookup[] {
  const found = lookups.filter((lookup) => lookup.outcome === 'found');
  const choices = choosePlaces(
    found.map(({ candidates }) => candidates),
    near,
  );
  return lookups.map((lookup): Lookup => {
    if (lookup.outcome !== 'found') return lookup;
    const { ranked: [best, ...others] = [], runnerUp } = choices[found.indexOf(lookup)] ?? {};
    if (!best) return { outcome: 'unknown' };
    const candidates: [Described, ...Described[]] = [best, ...others.slice(0, MAX_CANDIDATES - 1)];
    return {
      outcome: 'found',
      candidates,
      doubt: doubtOf(best, runnerUp, lookup),
      provenance: lookup.provenance,
    };
  });
}

export function createPlaces(geocoding: Geocoding): Places {
  const { geocoders, gazetteer, clock } = geocoding;

  async function namePoint(point: LatLng): Promise<Unranked> {
    const candidates = [{ ...describePoint(point, gazetteer), importance: 1 }];
    return {
      outcome: 'found',
      candidates,
      isGuess: false,
      provenance: localProvenance(clock(), GAZETTEER_SOURCE),
    };
  }

  async function findAddressAt(point: LatLng, deadline: Deadline): Promise<Unranked> {
    const sources = geocoders
      .filter((geocoder) => geocoder !== 'gazetteer')
      .map((geocoder) => reverseSource(geocoding, geocoder, point));
    // It comes last here, wherever it stands in the chain, since it has no streets.
    if (geocoders.includes('gazetteer'))
      sources.push(
        gazetteerSource(
          geocoding,
          [describePoint(point, gazetteer)].filter(({ city }) => city),
        ),
      );
    const answer = await firstAnswer(sources, deadline);
    const located = (answer?.value ?? []).filter(({ countryCode }) => countryCode);
    if (!answer || located.length === 0) return { outcome: 'unknown' };
    const candidates = withoutRepeats(
      located.map((candidate) => ({ ...describe(candidate, '', gazetteer), importance: 1 })),
    );
    return { outcome: 'found', candidates, isGuess: false, provenance: answer.provenance };
  }

  async function lookUp(
    location: LocationInput,
    atPoint: typeof findAddressAt,
    deadline: Deadline,
  ): Promise<Unranked> {
    async function atView(view: LatLng): Promise<Unranked> {
      const found = await atPoint({ lat: view.lat, lng: view.lng }, deadline);
      return found.outcome === 'found' ? { ...found, isViewOnly: true } : found;
    }

    const query = parseLocation(location, gazetteer);
    if (query.kind === 'malformed') return { outcome: 'malformed', reason: query.reason };
    if (query.kind === 'too_long') return { outcome: 'too_long' };
    if (query.kind === 'point') return (query.isViewOnly ? atView : atPoint)(query.point, deadline);

    const found = await findText(geocoding, query, deadline);
    const view = found.outcome === 'unknown' ? query.link?.view : undefined;
    // A name with a state of its own may lie anywhere.
    return view && (view.isCloseUp || !hasArea(query.text, gazetteer)) ? atView(view) : found;
  }

  return {
    async findAll(locations, deadline, near) {
      return rank(
        await Promise.all(locations.map((location) => lookUp(location, namePoint, deadline))),
        near,
      );
    },

    async findAddresses(location, deadline, near) {
      return rank([await lookUp(location, findAddressAt, deadline)], near)[0] ?? { outcome: 'unknown' };
    },
  };
}
