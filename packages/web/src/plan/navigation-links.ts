import { distanceMetres, formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Plan } from '../api/client.ts';
import type { TripDraft } from '../planner/trip-draft.ts';

/** The most that Google Maps takes. */
const MAX_WAYPOINTS = 9;

/** The points that hold a navigation app to a route that is not the fastest. */
export function pointsToPass({ points }: Plan, { choice, areas, track, stops }: TripDraft): LatLng[] {
  const room = MAX_WAYPOINTS - stops.length;
  if (room <= 0) return [];
  if (!track && areas.length === 0) return choice?.route?.through ? [choice.route.through] : [];
  const stride = Math.ceil(points.length / (room + 1));
  return points.filter(({ kind }, index) => kind === 'road' && index % stride === 0);
}

/** Those points and the stops, in order. */
function waypointsOf({ points }: Plan, through: LatLng[]): LatLng[] {
  const nearestTo = (target: LatLng): number =>
    points.toSorted((one, other) => distanceMetres(one, target) - distanceMetres(other, target))[0]
      ?.distance ?? 0;
  const stops = points.filter(({ kind }) => kind === 'stop' || kind === 'via');
  return [...stops, ...through.map((point) => ({ ...point, distance: nearestTo(point) }))].sort(
    (one, other) => one.distance - other.distance,
  );
}

/** With too many stops, the links lead as far as they can, rather than skip some. */
export function navigationLinks(plan: Plan, through: LatLng[]): { google: string; apple: string } {
  const all = [...plan.points.slice(0, 1), ...waypointsOf(plan, through), ...plan.points.slice(-1)];
  const [origin = '', ...waypoints] = all.slice(0, MAX_WAYPOINTS + 2).map(formatLatLng);
  const destination = waypoints.pop() ?? '';

  const google = new URLSearchParams({ api: '1', origin, destination, travelmode: 'driving' });
  if (waypoints.length > 0) google.set('waypoints', waypoints.join('|'));
  const apple = new URLSearchParams({ source: origin, destination, mode: 'driving' });
  for (const waypoint of waypoints) apple.append('waypoint', waypoint);
  return {
    google: `https://www.google.com/maps/dir/?${google}`,
    apple: `https://maps.apple.com/directions?${apple}`,
  };
}
