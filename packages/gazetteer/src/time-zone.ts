import roughZone from '@photostructure/tz-lookup';
import { distanceMetres, type LatLng, wrapLongitude } from '@sweater-weather/geo/geometry';
import type { DataSet } from './data-set.ts';
import { nearestRow } from './nearest.ts';
import { areaOfTown, townAt } from './towns.ts';

/** A point this close to a town's centre is in the town. */
const TOWN_RADIUS_METRES = 3000;

/** About the most by which the rough map misplaces a border. */
const MAP_ERROR_METRES = 25_000;

/**
 * The small map of zones covers the whole Earth but blurs borders. The towns' zones are exact, so the nearest
 * town corrects the map where there is reason to doubt it.
 */
export function timeZoneAt(data: DataSet, point: LatLng, countryCode: string | null): string {
  const rough = roughZone(point.lat, wrapLongitude(point.lng));
  const isInCountry = (row: number): boolean =>
    !countryCode || areaOfTown(data, row).countryCode === countryCode;
  const row = nearestRow(data, point, { withinMetres: MAP_ERROR_METRES }, isInCountry);
  if (row === null) return rough;
  const town = townAt(data, row);
  if (town.timeZone === rough || distanceMetres(point, town) <= TOWN_RADIUS_METRES) return town.timeZone;

  const mapIsWrongAtTown = roughZone(town.lat, town.lng) === rough;
  const mapIsAbroad = countryCode && data.zoneCountries[rough] !== countryCode;
  return mapIsWrongAtTown || mapIsAbroad ? town.timeZone : rough;
}
