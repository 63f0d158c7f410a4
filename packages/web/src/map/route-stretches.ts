import { distanceMetres, interpolate, type LatLng, nearMeridian } from '@sweater-weather/geo/geometry';
import type { Plan, Risk } from '../api/client.ts';

export interface Stretch {
  risk: Risk;
  coordinates: number[][];
}

/** Cuts a route where its risk changes, halfway between two points. */
export function stretchesOf({
  shape,
  points,
  distance,
}: Pick<Plan, 'shape' | 'points' | 'distance'>): Stretch[] {
  const line = shape.coordinates.map(([lng = 0, lat = 0]): LatLng => ({ lat, lng }));
  const steps = line.map((vertex, index) => distanceMetres(line[index - 1] ?? vertex, vertex));
  const metresAUnit = steps.reduce((sum, step) => sum + step, 0) / (distance || 1);
  const cuts = points.flatMap(({ risk, distance: after }, index) => {
    const before = points[index - 1];
    return before && before.risk !== risk
      ? { risk, metres: ((before.distance + after) / 2) * metresAUnit }
      : [];
  });

  let stretch: Stretch = { risk: points[0]?.risk ?? 'unknown', coordinates: [] };
  const stretches = [stretch];
  let covered = 0;
  for (const [index, vertex] of line.entries()) {
    const step = steps[index] ?? 0;
    for (let cut = cuts[0]; cut && cut.metres < covered + step; cut = cuts[0]) {
      const { lat, lng } = interpolate(line[index - 1] ?? vertex, vertex, (cut.metres - covered) / step);
      const joint = [nearMeridian(lng, vertex.lng), lat];
      stretch.coordinates.push(joint);
      stretch = { risk: cut.risk, coordinates: [joint] };
      stretches.push(stretch);
      cuts.shift();
    }
    stretch.coordinates.push([vertex.lng, vertex.lat]);
    covered += step;
  }
  return stretches;
}
