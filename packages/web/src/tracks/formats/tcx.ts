import type { LatLng } from '@sweater-weather/geo/geometry';
import { type Contents, readPoint } from './contents.ts';
import { childText, descendants, firstTime, outermost, type XmlNode } from './xml-tree.ts';

/** A sample with only a heart rate has no position, and is no point. */
const positionsIn = (node: XmlNode): LatLng[] =>
  descendants(node, 'position').map((position) =>
    readPoint(childText(position, 'latitudedegrees'), childText(position, 'longitudedegrees')),
  );

/** A course is planned, and an activity is recorded lap by lap. The format's first version named activities by sport. */
export const readTcx = (tcx: XmlNode): Partial<Contents> => ({
  lines: outermost(tcx, 'course', 'activity', 'run').map((trip) => ({
    name: childText(trip, 'name'),
    kind: 'track',
    segments: outermost(trip, 'track').map((track) => ({
      points: positionsIn(track),
      startedAt: firstTime(track, 'time'),
    })),
  })),
  marks: outermost(tcx, 'coursepoint').flatMap(positionsIn),
});
