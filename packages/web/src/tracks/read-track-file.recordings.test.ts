import { readFileSync } from 'node:fs';
import { referencePath } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { read } from './testing/route-files.ts';

/** Each has a line of known length, and only these call for a note beside that of their long steps. */
const LINES = {
  'garmin-rpt.gpx': [222.7],
  'no-fix.gpx': [191.5, 'dropped'],
  'empty-coord.kml': [191.5],
  'kml-commas.kml': [222.7, 'repaired'],
  'tcx.tcx': [191.5],
  'loose-xml.gpx': [241.6],
  'line-order.gpx': [222.7, 'reordered'],
};

const firstRouteOf = (name) => read(readFileSync(referencePath('route-files', name))).routes[0];

for (const [name, [kilometres, ...kinds]] of Object.entries(LINES)) {
  t.test(name, async (t) => {
    const { isStops, metres, notes } = firstRouteOf(name);
    t.same([isStops, Math.round(metres / 100) / 10], [false, kilometres]);
    t.same(
      notes.map(({ kind }) => kind),
      [...kinds, 'straight'],
    );
  });
}

t.test('sparse-route.gpx', async (t) =>
  t.match(firstRouteOf('sparse-route.gpx'), { isStops: true, points: { length: 3 } }),
);
