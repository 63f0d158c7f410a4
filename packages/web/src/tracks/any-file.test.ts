import fc from 'fast-check';
import { zipSync } from 'fflate';
import t from 'tap';
import {
  best,
  gpx,
  kml,
  lineString,
  read,
  road,
  rte,
  tags,
  tcx,
  tcxTrack,
  trk,
  tuples,
} from './testing/route-files.ts';

const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 7, numRuns: 400 }));

const PROBLEMS = [
  'empty',
  'unreadable',
  'noLine',
  'offEarth',
  'onlyLink',
  'fitFile',
  'archiveTooLarge',
  'tooManyPoints',
];

function isRouteOrProblem(content) {
  const { routes, problem } = read(content);
  if (problem) return PROBLEMS.includes(problem);
  const isPlannable = ({ points, isStops, metres }) =>
    metres > 0 &&
    points.length <= (isStops ? 25 : 1500) &&
    points.every(({ lat, lng }) => Math.abs(lat) <= 90 && Math.abs(lng) <= 180);
  return routes.length > 0 && routes.every(isPlannable);
}

const degrees = (limit) => fc.integer({ min: -limit * 100, max: limit * 100 }).map((value) => value / 100);
const point = fc.record({ lat: degrees(95), lng: degrees(200) });
const stretch = fc.tuple(degrees(2), fc.integer({ min: 0, max: 40 }), degrees(1));
const line = fc.oneof(
  fc.array(point, { maxLength: 40, size: 'max' }),
  stretch.map(([lng, count, lat]) => road(8 + lng, count, 47 + lat)),
);
const lines = fc.array(line, { maxLength: 5 });

const file = fc.oneof(
  lines.map((all) => gpx(all.map((each) => trk('', each)).join(''))),
  lines.map(([marks = [], route = [], ...rest]) => gpx(tags('wpt', marks) + rte(route) + trk('', ...rest))),
  lines.map((all) => kml(all.map((each, index) => lineString(tuples(each, index % 2 ? ',' : ' '))).join(''))),
  lines.map((all) => tcx(`<Course>${all.map(tcxTrack).join('')}</Course>`)),
  lines.map((all) =>
    JSON.stringify({
      type: 'MultiLineString',
      coordinates: all.map((each) => each.map(({ lat, lng }) => [lng, lat])),
    }),
  ),
  line.map((each) =>
    zipSync({ 'doc.kml': Buffer.from(kml(lineString(tuples(each)))) }, { mtime: '2026-01-01' }),
  ),
);

t.test('any file, whole or damaged, gives routes that the API takes, or a reason', async (t) => {
  const damaged = fc
    .tuple(file, fc.nat(), fc.oneof(fc.nat(9), fc.nat()), fc.uint8Array({ maxLength: 6 }))
    .map(([content, place, lost, inserted]) => {
      const bytes = Buffer.from(content);
      const at = place % bytes.length;
      return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + lost)]);
    });
  const oddJson = fc
    .record({
      type: fc.constantFrom('LineString', 'MultiLineString', 'Point', 'Feature'),
      coordinates: fc.jsonValue(),
      geometry: fc.jsonValue(),
    })
    .map((value) => JSON.stringify(value));
  for (const content of [file, damaged, oddJson, fc.uint8Array()])
    holds(t, fc.property(content, isRouteOrProblem));
});

t.test('with no note, a route is exactly what the file holds', async (t) => {
  holds(
    t,
    fc.property(lines, (all) => {
      const { line: taken, notes } = best(gpx(all.map((each) => trk('', each)).join('')));
      const shown = (points) =>
        points.map(({ lat, lng }) => `${lat},${((lng + 720) % 360).toFixed(5)}`).join(' ');
      return notes?.length !== 0 || shown(taken) === shown(all.flat());
    }),
  );
});

t.test('the days of a drive come out in order, however they are shuffled', async (t) => {
  const days = [0, 1, 2, 3, 4, 5].map((day) => road(8 + day / 2, 41));
  holds(
    t,
    fc.property(fc.shuffledSubarray(days, { minLength: days.length }), (shuffled) => {
      const { line: taken } = best(gpx(shuffled.map((day) => trk('', day)).join('')));
      return JSON.stringify(taken) === JSON.stringify(days.flat());
    }),
  );
});
