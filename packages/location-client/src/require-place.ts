import { type FoundPlace, findPlaces, type PlaceMiss } from '@sweater-weather/contracts/internal/location';
import { type LocationInput, MAX_LOCATION_LENGTH, type Place } from '@sweater-weather/contracts/place';
import type { Problem } from '@sweater-weather/contracts/public/document';
import { ApiError, apiError, type ProblemSource, problem } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';

/** A place as a caller named it, and where in the request. */
export interface NamedPlace {
  location: LocationInput;
  source: ProblemSource;
}

type Point = Pick<Place, 'lat' | 'lng'>;

const ANY_OF = new Intl.ListFormat('en-GB', { type: 'disjunction' });

/** The places of one trip, in their order. It reports every place that the caller must fix, not just the first. */
export async function requirePlaces<Named extends NamedPlace[]>(
  call: CallService,
  named: [...Named],
  near?: Point,
): Promise<{ [Index in keyof Named]: Named[Index] & FoundPlace }> {
  const { results } = await call(findPlaces, { locations: named.map(({ location }) => location), near });
  const problems = named.flatMap(({ location, source }, index) => {
    const result = results[index] ?? { outcome: 'unknown' };
    return result.outcome === 'found' ? [] : placeProblem(result, location, source);
  });
  if (problems.length > 0) throw new ApiError(problems);
  return named.map((each, index) => ({ ...each, ...results[index] })) as {
    [Index in keyof Named]: Named[Index] & FoundPlace;
  };
}

/** An unknown place is a 404 in a parameter, and a 422 in a body. */
export function placeProblem(miss: PlaceMiss, location: unknown, source: ProblemSource): Problem {
  const field = source.parameter ?? source.pointer?.slice(1).replaceAll('/', '.');
  if (miss.outcome === 'malformed')
    return problem(400, 'malformed_location', `${field}: ${miss.reason}`, source);
  if (miss.outcome === 'too_long')
    return problem(
      422,
      'out_of_range',
      `${field} must be at most ${MAX_LOCATION_LENGTH} characters long.`,
      source,
    );
  const hint = miss.suggestions?.length
    ? `Did you mean ${ANY_OF.format(miss.suggestions.map((name) => JSON.stringify(name)))}?`
    : 'Check the spelling, and add a state or country.';
  const unknown = problem(
    source.parameter ? 404 : 422,
    'unknown_location',
    `${field}: no place matches ${JSON.stringify(location)}. ${hint}`,
    source,
  );
  return miss.suggestions?.length ? { ...unknown, meta: { suggestions: miss.suggestions } } : unknown;
}

/** The `near` parameter, whose form its schema has checked. */
export function readNear(text: string | undefined): Point | undefined {
  if (text === undefined) return undefined;
  const [lat = 0, lng = 0] = text.split(',').map(Number);
  if (Math.abs(lat) <= 90 && Math.abs(lng) <= 180) return { lat, lng };
  throw apiError(422, 'out_of_range', 'near must have lat from -90 to 90 and lng from -180 to 180.', {
    parameter: 'near',
  });
}
