import type { Doubt, PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { LocationInput } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { firstAnswer } from '@sweater-weather/platform/providers/chain';
import { localProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { choosePlaces } from './choose-places.ts';
import { type Described, describe, describePoint } from './describe.ts';
import { doubtOf, type Uncertainty } from './doubt.ts';
import { GAZETTEER_SOURCE, type Geocoding, gazetteerSource, reverseSource } from './geocoder-sources.ts';
import { weighedByView, withoutBusiness } from './link-view.ts';
import { parseLocation, type TextQuery } from './parse-location.ts';
import { qualifiersOf, usStatesIn } from './plausible-candidates.ts';
import { NEEDS_TOWN, plusCodeNear } from './plus-code.ts';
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

type Found = { outcome: 'found'; candidates: Candidate[]; provenance: Provenance } & Uncertainty;

/** A look-up whose candidates are not yet ranked by their context. */
type Unranked = Found | PlaceMiss;

const MAX_CANDIDATES = 10;

/** A provider can return one town several times. Only the first is kept. */
function withoutRepeats(candidates: Candidate[]): Candidate[] {
  const fields = ['name', 'regionName', 'street', 'county', 'postcode'] as const;
  return candidates.filter(
    (candidate, index) =>
      candidates.findIndex((other) => fields.every((field) => other[field] === candidate[field])) === index,
  );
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

  const hasArea = (text: string): boolean => qualifiersOf(text, gazetteer).length > 0;

  async function findText(query: TextQuery, deadline: Deadline): Promise<Unranked> {
    const { text } = query;
    const view = hasArea(text) ? undefined : query.link?.view;
    const { candidates, suggestions, isGuess, provenance } = await searchText(geocoding, query, deadline);
    const described = withoutRepeats(
      candidates.map((each) => ({ ...describe(each, text, gazetteer), importance: each.importance })),
    );
    const weighed = view ? weighedByView(described, view) : described;
    if (weighed.length === 0) return { outcome: 'unknown', ...(suggestions.length > 0 && { suggestions }) };
    const namesUsState = usStatesIn(text, gazetteer).length > 0;
    return { outcome: 'found', candidates: weighed, isGuess, text, view, namesUsState, provenance };
  }

  async function findLinked(query: TextQuery, deadline: Deadline): Promise<Unranked> {
    const found = await findText(query, deadline);
    const rest = found.outcome === 'found' ? undefined : withoutBusiness(query.text);
    const around = rest === undefined ? found : await findText({ ...query, text: rest }, deadline);
    if (around === found || around.outcome !== 'found') return found;
    const candidates = around.candidates.map((each) => ({ ...each, isNamedOtherwise: true as const }));
    return { ...around, candidates, text: query.text };
  }

  /** Each town that the text can mean gives the code another spot. A state is too large to tell which. */
  function atPlusCode(shortCode: string, towns: Found): Unranked {
    const isArea = ({ quality }: Candidate): boolean => quality === 'region' || quality === 'country';
    if (towns.candidates.slice(0, 1).some(isArea)) return { outcome: 'malformed', reason: NEEDS_TOWN };
    const candidates = towns.candidates.flatMap((town) => {
      const point = !isArea(town) && plusCodeNear(shortCode, town);
      return point ? { ...town, landmark: undefined, ...describePoint(point, gazetteer) } : [];
    });
    return { ...towns, candidates };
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

    const found = await (query.link ? findLinked : findText)(query, deadline);
    if (found.outcome === 'found')
      return query.shortPlusCode ? atPlusCode(query.shortPlusCode, found) : found;
    const view = query.link?.view;
    // A name with a state of its own may lie anywhere.
    return view && (view.isCloseUp || !hasArea(query.text)) ? atView(view) : found;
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
