import polyline from '@mapbox/polyline';
import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { round } from '@sweater-weather/geo/units';
import { type Hop, total } from '../world/roads.ts';
import type { StandIn } from './stand-in.ts';

const totalsOf = (hops: Hop[]): object => ({
  duration: round(total(hops, 'seconds'), 1),
  distance: round(total(hops, 'metres'), 1),
});

function annotationOf(hops: Hop[]): object {
  const segments = hops.flatMap(({ from, line, metres, seconds }) =>
    line
      .map((point, index) => distanceMetres(line[index - 1] ?? from, point))
      .map((length) => ({ length, time: metres > 0 ? (seconds * length) / metres : 0 })),
  );
  return {
    distance: segments.map(({ length }) => round(length, 1)),
    duration: segments.map(({ time }) => round(time, 1)),
  };
}

export const osrm: StandIn = {
  id: 'osrm',
  baseUrlSetting: 'OSRM_BASE_URL',
  paths: /^\/route\/v1\/driving\/[-\d.,;]+$/,
  answer({ path, query, world }) {
    // Like the public servers, it cannot leave roads out.
    if (query.has('exclude'))
      return [400, { code: 'InvalidValue', message: 'Exclude flag combination is not supported.' }];

    const pairs = path.slice(path.lastIndexOf('/') + 1).split(';');
    const waypoints = pairs
      .map((pair) => pair.split(',').map(Number))
      .map(([lng = 0, lat = 0]): LatLng => ({ lat, lng }));
    const legs = world.legsThrough(waypoints);
    if (!legs) return [400, { code: 'NoRoute', message: 'Impossible route between points' }];

    const line = [...waypoints.slice(0, 1), ...legs.flat().flatMap((hop) => hop.line)];
    const route = {
      ...totalsOf(legs.flat()),
      geometry:
        query.get('overview') === 'false'
          ? undefined
          : polyline.encode(line.map(({ lat, lng }) => [lat, lng])),
      legs: legs.map((hops) => ({
        ...totalsOf(hops),
        annotation: query.has('annotations') ? annotationOf(hops) : undefined,
      })),
    };
    return [
      200,
      {
        code: 'Ok',
        routes: [route],
        waypoints: waypoints.map(({ lat, lng }) => ({ location: [lng, lat], distance: 0 })),
      },
    ];
  },
};
