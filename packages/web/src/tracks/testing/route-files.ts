import { readTrackFile } from '../read-track-file.ts';

/** `count` points a little over a kilometre apart, going east from `lng` with some bends. */
export const road = (lng, count, lat = 47) =>
  Array.from({ length: count }, (_, index) => ({
    lat: Number((lat + (index % 2) / 200).toFixed(5)),
    lng: Number((lng + index / 80).toFixed(5)),
  }));

export const tags = (name, points) =>
  points.map(({ lat, lng }) => `<${name} lat="${lat}" lon="${lng}"/>`).join('\r\n');

export const gpx = (body, encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Zürich</name></metadata>${body}</gpx>`;

export const trk = (name, ...segments) =>
  `<trk><name>${name}</name>${segments.map((points) => `<trkseg>${tags('trkpt', points)}</trkseg>`).join('')}</trk>`;

export const rte = (points) => `<rte>${tags('rtept', points)}</rte>`;

export const tuples = (points, separator = ' ', height = ',0') =>
  points.map(({ lat, lng }) => `${lng},${lat}${height}`).join(separator);

export const lineString = (coordinates) =>
  `<Placemark><LineString><coordinates>${coordinates}</coordinates></LineString></Placemark>`;

export const kml = (body) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;

export const tcxTrack = (points) =>
  `<Track>${points.map(({ lat, lng }) => `<Trackpoint><Position><LatitudeDegrees>${lat}</LatitudeDegrees><LongitudeDegrees>${lng}</LongitudeDegrees></Position></Trackpoint>`).join('')}</Track>`;

export const tcx = (body) => `<TrainingCenterDatabase>${body}</TrainingCenterDatabase>`;

export const read = (content) => readTrackFile(Buffer.from(content));

/** A route's notes read as `dropped 2`. */
export const summary = ({ points, isStops, notes }) => ({
  [isStops ? 'stops' : 'line']: points,
  notes: notes.map(({ kind, count, metres }) =>
    [kind, count ?? (metres && Math.round(metres / 1000))].filter(Boolean).join(' '),
  ),
});

/** The route that is offered first, or the problem. */
export function best(content) {
  const { routes, problem } = read(content);
  return problem ?? summary(routes[0]);
}
