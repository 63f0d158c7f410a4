import { distanceMetres, type LatLng, wrapLongitude } from '@sweater-weather/geo/geometry';
import { around } from 'geokdbush';
import type { DataSet } from './data-set.ts';
import { positionOfTown } from './towns.ts';
import type { NearestOptions } from './types.ts';

/** The row of the nearest place that `accepts` takes. */
export function nearestRow(
  data: DataSet,
  point: LatLng,
  { withinMetres = Infinity, minPopulation = 0 }: NearestOptions,
  accepts: (row: number) => boolean,
): number | null {
  const tree = data.trees.find((each) => each.minPopulation <= Math.max(minPopulation, 0))?.tree;
  if (!tree) return null;
  const isTooFar = (row: number): boolean => distanceMetres(point, positionOfTown(data, row)) > withinMetres;
  // geokdbush checks its distance limit only when it reaches an accepted point, which may be half the world away.
  const endsSearch = (row: number): boolean =>
    (data.townPopulation.at(row) >= minPopulation && accepts(row)) ||
    (withinMetres < Infinity && isTooFar(row));
  const [row] = around(tree, wrapLongitude(point.lng), point.lat, 1, undefined, endsSearch);
  return row === undefined || isTooFar(row) ? null : row;
}
