import type { LatLng } from '@sweater-weather/geo/geometry';
import KDBush from 'kdbush';

const POINTS_PER_LEAF = 16;

/** A spatial index in which a point's id is its position in `points`. */
export function treeOf(points: LatLng[]): KDBush {
  const tree = new KDBush(points.length, POINTS_PER_LEAF, Float32Array);
  for (const { lat, lng } of points) tree.add(lng, lat);
  return tree.finish();
}
