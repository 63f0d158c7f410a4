import type { LatLng } from '@sweater-weather/geo/geometry';
import type { DataSet } from './data-set.ts';
import { type StoredArea, UNITS_PER_DEGREE } from './format/layout.ts';
import type { Match, Town } from './types.ts';

export const areaOfTown = (data: DataSet, row: number): StoredArea => data.areas.at(data.townArea.at(row));

export function positionOfTown(data: DataSet, row: number): LatLng {
  return { lat: data.townLat.at(row) / UNITS_PER_DEGREE, lng: data.townLng.at(row) / UNITS_PER_DEGREE };
}

export function townAt(data: DataSet, row: number): Town {
  const { countryCode, regionCode, regionName } = areaOfTown(data, row);
  const { lat, lng } = positionOfTown(data, row);
  return {
    name: data.townName.at(row),
    countryCode,
    regionCode,
    regionName,
    lat,
    lng,
    population: data.townPopulation.at(row),
    timeZone: data.zones.at(data.townZone.at(row)),
  };
}

export function townsOfAtLeast(data: DataSet, population: number): Town[] {
  const towns: Town[] = [];
  for (let row = 0; row < data.townPopulation.length && data.townPopulation.at(row) >= population; row++) {
    if (data.townStandsAlone.at(row)) towns.push(townAt(data, row));
  }
  return towns;
}

export function townMatch(data: DataSet, row: number): Match {
  const { name, population, ...town } = townAt(data, row);
  return { kind: 'city', city: name, county: null, postcode: null, ...town, importance: population };
}
