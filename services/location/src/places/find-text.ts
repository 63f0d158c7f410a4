import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { describe, describePoint } from './describe.ts';
import type { Geocoding } from './geocoder-sources.ts';
import { weighedByView, withoutBusiness } from './link-view.ts';
import type { TextQuery } from './parse-location.ts';
import { qualifiersOf, usStatesIn } from './plausible-candidates.ts';
import { NEEDS_TOWN, plusCodeNear } from './plus-code.ts';
import { searchText } from './search-text.ts';
import { type Found, type Rankable, type Unranked, withoutRepeats } from './unranked.ts';

export const hasArea = (text: string, gazetteer: Gazetteer): boolean =>
  qualifiersOf(text, gazetteer).length > 0;

const isArea = ({ quality }: Rankable): boolean => quality === 'region' || quality === 'country';

const isLikeliestAnArea = ({ candidates }: Found): boolean => candidates.slice(0, 1).some(isArea);

async function findAsWritten(geocoding: Geocoding, query: TextQuery, deadline: Deadline): Promise<Unranked> {
  const { gazetteer } = geocoding;
  const { text } = query;
  const view = hasArea(text, gazetteer) ? undefined : query.link?.view;
  const { candidates, suggestions, isGuess, provenance } = await searchText(geocoding, query, deadline);
  const described = withoutRepeats(
    candidates.map((each) => ({ ...describe(each, text, gazetteer), importance: each.importance })),
  );
  const weighed = view ? weighedByView(described, view) : described;
  if (weighed.length === 0) return { outcome: 'unknown', ...(suggestions.length > 0 && { suggestions }) };
  const namesUsState = usStatesIn(text, gazetteer).length > 0;
  return { outcome: 'found', candidates: weighed, isGuess, text, view, namesUsState, provenance };
}

/** The address or the town of a business that a link names, and that our geocoders do not know. */
async function findAround(
  geocoding: Geocoding,
  query: TextQuery,
  deadline: Deadline,
): Promise<Found | undefined> {
  const text = query.link && withoutBusiness(query.text);
  const around = text ? await findAsWritten(geocoding, { ...query, text }, deadline) : undefined;
  if (around?.outcome !== 'found' || isLikeliestAnArea(around)) return undefined;
  const candidates = around.candidates.map((each): Rankable => ({ ...each, isNamedOtherwise: true }));
  return { ...around, candidates, text: query.text };
}

/** Each town that the text can mean gives the code another spot. A state is too large to tell which. */
function atPlusCode(shortCode: string, towns: Found, gazetteer: Gazetteer): Unranked {
  if (isLikeliestAnArea(towns)) return { outcome: 'malformed', reason: NEEDS_TOWN };
  const candidates = towns.candidates.flatMap((town) => {
    const point = !isArea(town) && plusCodeNear(shortCode, town);
    return point ? { ...town, landmark: undefined, ...describePoint(point, gazetteer) } : [];
  });
  return { ...towns, candidates };
}

export async function findText(
  geocoding: Geocoding,
  query: TextQuery,
  deadline: Deadline,
): Promise<Unranked> {
  const asWritten = await findAsWritten(geocoding, query, deadline);
  const found = asWritten.outcome === 'found' ? asWritten : await findAround(geocoding, query, deadline);
  if (!found) return asWritten;
  return query.shortPlusCode ? atPlusCode(query.shortPlusCode, found, geocoding.gazetteer) : found;
}
