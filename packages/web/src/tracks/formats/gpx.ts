import type { LatLng } from '@sweater-weather/geo/geometry';
import { type Contents, type FileLine, readPoint } from './contents.ts';
import { childText, descendants, firstTime, outermost, type XmlNode } from './xml-tree.ts';

const pointsIn = (node: XmlNode, ...names: string[]): LatLng[] =>
  descendants(node, ...names).map(({ attributes }) => readPoint(attributes.lat, attributes.lon));

function readTrack(track: XmlNode): FileLine {
  const segments = outermost(track, 'trkseg');
  const hasLoosePoints = outermost(track, 'trkseg', 'trkpt').length > segments.length;
  return {
    name: childText(track, 'name'),
    kind: 'track',
    segments: (hasLoosePoints ? [track] : segments).map((segment) => ({
      points: pointsIn(segment, 'trkpt'),
      startedAt: firstTime(segment, 'time'),
    })),
  };
}

/** Garmin keeps the road from each stop to the next in extension points, `rpt`. */
const readRoute = (route: XmlNode): FileLine => ({
  name: childText(route, 'name'),
  kind: 'route',
  mayBeStops: outermost(route, 'rpt').length === 0,
  segments: [{ points: pointsIn(route, 'rtept', 'rpt'), startedAt: Number.NaN }],
});

export const readGpx = (gpx: XmlNode): Partial<Contents> => ({
  lines: [...outermost(gpx, 'trk').map(readTrack), ...outermost(gpx, 'rte').map(readRoute)],
  marks: pointsIn(gpx, 'wpt'),
});
