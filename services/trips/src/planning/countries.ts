import type { Course } from './course.ts';

/** A point has the country of the nearest town, which can lie over a border. So one point alone does not count. */
function countriesAlong({ marks }: Course): Set<string> {
  const points = marks.flatMap(({ point }) => point ?? []);
  return new Set(
    points.flatMap(({ kind, place: { countryCode } }, index) => {
      const isSure = kind !== 'road' || countryCode === points[index - 1]?.place.countryCode;
      return countryCode && isSure ? [countryCode] : [];
    }),
  );
}

/** The codes of the countries that a route enters and another does not. */
export function addedCountries(course: Course, other: Course): string[] {
  const known = countriesAlong(other);
  return [...countriesAlong(course)].filter((country) => !known.has(country));
}
