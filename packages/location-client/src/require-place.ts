import { findPlace, type PlaceMiss } from '@sweater-weather/contracts/internal/location';
import type { LocationInput, Place } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { Problem } from '@sweater-weather/contracts/public/document';
import { ApiError, type ProblemSource, problem } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';

export interface FoundPlace {
  place: Place;
  provenance: Provenance;
}

/** The place that a caller named at `source`. */
export async function requirePlace(
  call: CallService,
  location: LocationInput,
  source: ProblemSource,
): Promise<FoundPlace> {
  const answer = await call(findPlace, { location });
  if (answer.outcome === 'found') return answer;
  throw new ApiError([placeProblem(answer, location, source)]);
}

/** An unknown place is a 404 in a parameter, and a 422 in a body. */
export function placeProblem(miss: PlaceMiss, location: unknown, source: ProblemSource): Problem {
  const field = source.parameter ?? source.pointer?.slice(1).replaceAll('/', '.');
  if (miss.outcome === 'malformed')
    return problem(400, 'malformed_location', `${field}: ${miss.reason}`, source);
  const detail = `${field}: no place matches ${JSON.stringify(location)}. Check the spelling, and add a state or country.`;
  return problem(source.parameter ? 404 : 422, 'unknown_location', detail, source);
}

/** Awaits look-ups that run together, and reports every place that the caller must fix, not just the first. */
export async function allPlaces<Lookups extends Promise<FoundPlace>[]>(
  lookups: [...Lookups],
): Promise<{ [Index in keyof Lookups]: Awaited<Lookups[Index]> }> {
  const refusals = (await Promise.allSettled(lookups)).flatMap((result) =>
    result.status === 'rejected' && result.reason instanceof ApiError && result.reason.status < 500
      ? result.reason.problems
      : [],
  );
  if (refusals.length > 0) throw new ApiError(refusals);
  return (await Promise.all(lookups)) as { [Index in keyof Lookups]: Awaited<Lookups[Index]> };
}
