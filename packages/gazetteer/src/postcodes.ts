import { type RowRange, rowsBetween } from './binary-search.ts';
import type { DataSet } from './data-set.ts';
import { UNITS_PER_DEGREE } from './format/layout.ts';
import { townAt } from './towns.ts';
import type { Match } from './types.ts';

const DIGITS = 5;

export function postcodesStartingWith(data: DataSet, digits: string): RowRange {
  return rowsBetween(data.postcode, Number(digits.padEnd(DIGITS, '0')), Number(digits.padEnd(DIGITS, '9')));
}

/** The match for the five digits of a US postcode. */
export function findPostcode(data: DataSet, postcode: string): Match | null {
  const { start: row, end } = postcodesStartingWith(data, postcode);
  if (row === end) return null;
  const { name, population, countryCode, regionCode, regionName } = townAt(data, data.postcodeTown.at(row));
  return {
    kind: 'postcode',
    importance: population,
    city: name,
    county: data.counties.at(data.postcodeCounty.at(row)) || null,
    postcode,
    countryCode,
    regionCode,
    regionName,
    lat: data.postcodeLat.at(row) / UNITS_PER_DEGREE,
    lng: data.postcodeLng.at(row) / UNITS_PER_DEGREE,
    timeZone: data.zones.at(data.postcodeZone.at(row)),
  };
}
