import { LocationInput } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { GeocodeResult } from '@sweater-weather/contracts/public/places';
import { placeProblem } from '@sweater-weather/location-client/require-place';
import { jsonValidator } from '@sweater-weather/platform/formats/validation';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import { ApiError, apiError } from '@sweater-weather/platform/runtime/errors';
import { inputProblems } from '@sweater-weather/platform/server/input-problems';
import pLimit from 'p-limit';
import type { Lookup, Places } from '../places/places.ts';
import { showCandidate } from './show-candidate.ts';

/** Low enough that none times out waiting for a provider that allows one call a second. */
const MAX_CONCURRENT_LOOKUPS = 3;

async function lookUpEntry(
  places: Places,
  entry: unknown,
  pointer: string,
  deadline: Deadline,
): Promise<Extract<Lookup, { outcome: 'found' }>> {
  const isValid = jsonValidator(LocationInput);
  if (!isValid(entry)) {
    const errors = (isValid.errors ?? []).map((error) => ({
      ...error,
      instancePath: pointer + error.instancePath,
    }));
    throw new ApiError(inputProblems(errors, 'body'));
  }
  if (deadline.msLeft() === 0)
    throw apiError(504, 'out_of_time', 'Time ran out before this entry. Send it again.');

  const lookup = await places.findAddresses(entry, deadline);
  if (lookup.outcome !== 'found') throw new ApiError([placeProblem(lookup, entry, { pointer })]);
  return lookup;
}

/** Looks up each entry by itself, so that one bad entry does not fail the others. */
export async function geocodeMany(
  places: Places,
  { locations, location }: { locations?: unknown[]; location?: unknown },
  deadline: Deadline,
): Promise<{ results: GeocodeResult[]; provenance: Provenance }> {
  if (!locations && location === undefined)
    throw apiError(400, 'missing_field', 'locations is required, or a single location.', {
      pointer: '/locations',
    });
  const provenances: Provenance[] = [];
  const results = await pLimit(MAX_CONCURRENT_LOOKUPS).map(
    locations ?? [location],
    async (entry, index): Promise<GeocodeResult> => {
      deadline.signal?.throwIfAborted();
      const pointer = locations ? `/locations/${index}` : '/location';
      try {
        const { candidates, provenance } = await lookUpEntry(places, entry, pointer, deadline);
        provenances.push(provenance);
        return { index, candidates: candidates.map(showCandidate), error: null };
      } catch (error) {
        const [first] = error instanceof ApiError ? error.problems : [];
        if (!first) throw error;
        return { index, candidates: [], error: { source: { pointer }, ...first } };
      }
    },
  );
  return { results, provenance: combineProvenance(provenances) };
}
