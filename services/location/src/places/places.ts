import type { Doubt, PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { LocationInput } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { firstAnswer } from '@sweater-weather/platform/providers/chain';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { choosePlaces } from './choose-places.ts';
import { type Described, describe, describePoint } from './describe.ts';
import { GAZETTEER_SOURCE, type Geocoding, gazetteerSource, reverseSource } from './geocoder-sources.ts';
import { parseLocation } from './parse-location.ts';
import { usStatesIn } from './plausible-candidates.ts';
import { searchText } from './search-text.ts';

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

type Candidate = Described & { importance: number };

interface Uncertainty {
  isGuess: boolean;
  namesUsState?: boolean;
  text?: string;
}

/** A look-up whose candidates are not yet ranked by their context. */
type Unranked =
  ({ outcome: 'found'; candidates: Candidate[]; provenance: Provenance } & Uncertainty) | PlaceMiss;

const MAX_CANDIDATES = 10;

/** A provider can return one town several times. Only the first is kept. */
function withoutRepeats(candidates: Candidate[]): Candidate[] {
  const fields = ['name', 'regionName', 'street', 'county', 'postcode'] as const;
  return candidates.filter(
    (candidate, index) =>
      candidates.findIndex((other) => fields.every((field) => other[field] === candidate[field])) === index,
  );
}

/** `Brandenburg Gate, Berlin, Germany`, since Potsdam has one too. */
const withTown = (name: string, { landmark, city }: Described): string =>
  landmark && city && city !== landmark && name.startsWith(landmark)
    ? `${landmark}, ${city}${name.slice(landmark.length)}`
    : name;

function doubtOf(
  best: Described,
  rival: Described | undefined,
  { isGuess, namesUsState, text }: Uncertainty,
): Doubt | undefined {
  const withRegion = ({ name, regionName }: Described): string =>
    regionName ? name.replace(/(, [^,]+)$/, `, ${regionName}$1`) : name;
  const [taken, runnerUp] =
    rival?.name === best.name && best.countryCode !== 'US'
      ? [withRegion(best), withRegion(rival)]
      : [best.name, rival?.name];
  const isClose = runnerUp !== undefined && runnerUp !== taken;
  // `Salem, TN` in Tamil Nadu may surprise whoever meant Tennessee.
  const isAbroad = namesUsState && best.countryCode !== 'US';
  const doubt = { taken, runnerUp: isClose ? runnerUp : null, isGuess };
  if (best.isNamedOtherwise && text) return { ...doubt, taken: withTown(taken, best), typed: text };
  return isClose || isGuess || isAbroad ? doubt : undefined;
}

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
    const query = parseLocation(location, gazetteer);
    if (query.kind === 'malformed') return { outcome: 'malformed', reason: query.reason };
    if (query.kind === 'too_long') return { outcome: 'too_long' };
    if (query.kind === 'point') return atPoint(query.point, deadline);

    const { candidates, suggestions, isGuess, provenance } = await searchText(geocoding, query, deadline);
    if (candidates.length === 0)
      return { outcome: 'unknown', ...(suggestions.length > 0 && { suggestions }) };
    const described = candidates.map((each) => ({
      ...describe(each, query.text, gazetteer),
      importance: each.importance,
    }));
    return {
      outcome: 'found',
      candidates: withoutRepeats(described),
      isGuess,
      text: query.text,
      namesUsState: usStatesIn(query.text, gazetteer).length > 0,
      provenance,
    };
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
