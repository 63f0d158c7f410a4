import type { Provenance } from '@sweater-weather/contracts/provenance';
import { MINUTE_MS } from '@sweater-weather/geo/time';
import { firstAnswer, orUndefined } from '@sweater-weather/platform/providers/chain';
import { combineProvenance, localProvenance } from '@sweater-weather/platform/providers/provenance';
import { type Deadline, deadlineIn } from '@sweater-weather/platform/runtime/deadline';
import type { Geocoder } from '../providers/geocoder.ts';
import { GAZETTEER_SOURCE, type Geocoding, gazetteerSource, searchSource } from './geocoder-sources.ts';
import { findLocally, type LocalMatches } from './local-matches.ts';
import type { TextQuery } from './parse-location.ts';
import { plausibleCandidates } from './plausible-candidates.ts';
import { exactHits, type Weighed, weighCandidates } from './weigh-candidates.ts';

export interface SearchResult {
  /** Most important first. */
  candidates: Weighed[];
  suggestions: string[];
  isGuess: boolean;
  provenance: Provenance;
}

const NO_MATCHES: LocalMatches = { matches: [], isCorrected: false, isFinal: false, suggestions: [] };
/** There is an answer to fall back on, so most of the request's time is kept for the forecast. */
const SECOND_OPINION_MS = 1500;
const GUESS_TTL_MS = MINUTE_MS;

const isProvider = (geocoder: Geocoder | 'gazetteer'): geocoder is Geocoder => geocoder !== 'gazetteer';

/** All that a text can mean, from the first geocoder that answers and from the gazetteer. */
export async function searchText(
  geocoding: Geocoding,
  query: TextQuery,
  deadline: Deadline,
): Promise<SearchResult> {
  const { geocoders, gazetteer, clock } = geocoding;
  const { text } = query;
  const local = geocoders.includes('gazetteer') ? findLocally(query, gazetteer) : NO_MATCHES;
  const isAirport = local.isFinal && local.matches[0]?.landmark !== undefined;
  const sources = (isAirport ? ['gazetteer' as const] : geocoders).map((geocoder) =>
    isProvider(geocoder)
      ? searchSource(geocoding, geocoder, text)
      : gazetteerSource(geocoding, local.matches),
  );
  const first = await firstAnswer(sources, deadline);
  const isLocal = first?.value === local.matches;

  const later = geocoders.slice(geocoders.indexOf('gazetteer')).filter(isProvider);
  const wantsSecond = local.matches.length > 0 && !local.isFinal && later.length > 0;
  const shortDeadline = deadlineIn(Math.min(deadline.msLeft(), SECOND_OPINION_MS), deadline);
  const second = wantsSecond
    ? await orUndefined(
        firstAnswer(
          later.map((geocoder) => searchSource(geocoding, geocoder, text)),
          shortDeadline,
        ),
      )
    : undefined;

  const firstHits = isLocal ? [] : plausibleCandidates(first?.value ?? [], query, gazetteer);
  const secondHits = exactHits(plausibleCandidates(second?.value ?? [], query, gazetteer), text);
  // A place that is spelt just as typed beats a correction.
  const matches =
    local.isCorrected && exactHits([...firstHits, ...secondHits], text).length > 0 ? [] : local.matches;
  const weighed = weighCandidates(
    [...firstHits, ...secondHits],
    matches,
    firstHits.length > 0,
    query,
    gazetteer,
  );

  const isGuess = wantsSecond && !second && firstHits.length === 0;
  const provenance = combineProvenance([
    ...(firstHits.length > 0 && first ? [first.provenance] : []),
    ...(weighed.some(({ isFromGazetteer }) => isFromGazetteer)
      ? [localProvenance(clock(), GAZETTEER_SOURCE)]
      : []),
    ...(secondHits.length > 0 && second ? [second.provenance] : []),
  ]);
  const freshUntil = Math.min(provenance.freshUntil, isGuess ? clock() + GUESS_TTL_MS : Infinity);
  return {
    candidates: weighed,
    suggestions: local.suggestions,
    isGuess,
    provenance: { ...provenance, freshUntil },
  };
}
