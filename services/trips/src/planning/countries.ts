import type { RoutePoint } from './route-points.ts';

/** A point has the country of the nearest town, which can lie over a border. So one point alone does not count. */
function countriesAlong(points: RoutePoint[]): Set<string> {
  return new Set(
    points.flatMap(({ kind, place: { countryCode } }, index) => {
      const isSure = kind !== 'road' || countryCode === points[index - 1]?.place.countryCode;
      return countryCode && isSure ? [countryCode] : [];
    }),
  );
}

/** The codes of the countries that a route enters and another does not. */
export function addedCountries(points: RoutePoint[], otherPoints: RoutePoint[]): string[] {
  const known = countriesAlong(otherPoints);
  return [...countriesAlong(points)].filter((country) => !known.has(country));
}
