import polyline from '@mapbox/polyline';
import type { Track } from '@sweater-weather/contracts/track';
import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import Type, { type Static } from 'typebox';
import { buildTrack, indexOnLine, type Stretch, scaledTo } from '../../drives/build-track.ts';

const Amount = Type.Number({ minimum: 0 });
const totals = { duration: Amount, distance: Amount };
const PerSegment = Type.Optional(Type.Array(Amount));

export const DriveReply = Type.Object({
  code: Type.Literal('Ok'),
  waypoints: Type.Array(Type.Object({ distance: Amount }), { minItems: 2 }),
  routes: Type.Array(Type.Object(totals), { minItems: 1 }),
});

const Leg = Type.Object({
  ...totals,
  annotation: Type.Optional(Type.Object({ duration: PerSegment, distance: PerSegment })),
});
type Leg = Static<typeof Leg>;

export const TrackReply = Type.Object({
  waypoints: Type.Array(Type.Object({ location: Type.Tuple([Type.Number(), Type.Number()]) })),
  routes: Type.Array(Type.Object({ geometry: Type.String(), legs: Type.Array(Leg) })),
});

const MAX_START_GAP_METRES = 1000;

/** An encoded line doesn't say how many decimals it has. The right reading starts at the first waypoint. */
function decodeLine(geometry: string, start: LatLng): [LatLng, ...LatLng[]] | undefined {
  for (const decimals of [5, 6]) {
    const [first, ...rest] = polyline.decode(geometry, decimals).map(([lat, lng]) => ({ lat, lng }));
    if (first && distanceMetres(first, start) < MAX_START_GAP_METRES) return [first, ...rest];
  }
  return undefined;
}

/** One stretch a segment. Their durations leave out the time at turns, so they are scaled to the leg's. */
function bySegment(legs: Leg[]): Stretch[][] {
  let endIndex = 0;
  return legs.map(({ duration, annotation }) => {
    const stretches = (annotation?.duration ?? []).map((seconds, index) => ({
      endIndex: ++endIndex,
      seconds,
      metres: annotation?.distance?.[index] ?? 0,
    }));
    return scaledTo(stretches, duration);
  });
}

function byLeg(legs: Leg[], line: LatLng[], ends: LatLng[]): Stretch[][] {
  let endIndex = 0;
  return legs.map(({ duration, distance }, index) => {
    const end = index < legs.length - 1 ? ends[index] : undefined;
    endIndex = end ? indexOnLine(line, end, endIndex) : line.length - 1;
    return [{ endIndex, seconds: duration, metres: distance }];
  });
}

export function toTrack({
  waypoints,
  routes: [route],
}: Static<typeof TrackReply>): Omit<Track, 'unavoided'> | undefined {
  const [start, ...ends] = waypoints.map(({ location: [lng, lat] }) => ({ lat, lng }));
  const line = route && start && decodeLine(route.geometry, start);
  if (!line) return undefined;

  const segmentsWith = (kind: 'duration' | 'distance'): number =>
    route.legs.reduce((sum, leg) => sum + (leg.annotation?.[kind]?.length ?? 0), 0);
  const isAnnotated =
    segmentsWith('duration') === line.length - 1 && segmentsWith('distance') === line.length - 1;
  return buildTrack(line, isAnnotated ? bySegment(route.legs) : byLeg(route.legs, line, ends));
}
