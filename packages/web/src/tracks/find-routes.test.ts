import t from 'tap';
import {
  best,
  gpx,
  kml,
  lineString,
  read,
  road,
  rte,
  summary,
  tags,
  trk,
  tuples,
} from './testing/route-files.ts';

const LINE = road(8, 121);
const [DAY_1, DAY_2, DAY_3] = [0, 40, 80].map((start) => LINE.slice(start, start + 41));
const TOUR = [...DAY_1, ...DAY_2, ...DAY_3];
const tracks = (...lines) => gpx(lines.map((line) => trk('', line)).join(''));
const STOPS = [
  { lat: 46.2, lng: 6.15 },
  { lat: 46.23, lng: 7.36 },
  { lat: 45.46, lng: 9.19 },
];

t.test('a few stops go to the router', async (t) => {
  t.same(best(gpx(rte(STOPS))), { stops: STOPS, notes: ['stops'] });
  t.same(best(gpx(rte(STOPS.slice(0, 2)) + rte(STOPS.slice(1)))), { stops: STOPS, notes: ['stops'] });
  t.same(best(kml(lineString(tuples(STOPS)))), { stops: STOPS, notes: ['stops'] });
  t.same(best(gpx(tags('wpt', STOPS))), { stops: STOPS, notes: ['marksAsStops 3'] });
  t.same(best(gpx(rte([{ lat: 0, lng: 0 }, ...STOPS]))), { stops: STOPS, notes: ['dropped 1', 'stops'] });

  const legs = [0, 10, 20].map((start) => rte(LINE.slice(start, start + 11)));
  t.ok(best(gpx(legs.join(''))).stops, 'short routes stay stops when they are joined');

  const farStop = [...LINE.slice(0, 3), STOPS[0], ...LINE.slice(3, 6)];
  t.same(best(gpx(rte(farStop))).stops, farStop, 'a far stop is not wild');
});

t.test('of too many stops, those that shape the route are kept', async (t) => {
  const many = Array.from({ length: 60 }, (_, index) => ({
    lat: 45 + Math.sin(index / 4),
    lng: index / 5 + 1,
  }));
  const { stops, notes } = best(gpx(rte(many)));
  t.ok(stops.length > 12 && stops.length <= 25);
  t.same([stops[0], stops.at(-1), notes], [many[0], many.at(-1), [`thinned ${stops.length}`]]);
});

t.test('wild points are dropped, and counted', async (t) => {
  const [nullIsland, lagos, paris, nextValley] = [
    [0, 0],
    [6.5, 3.4],
    [48.9, 2.3],
    [47.1, 8.5],
  ].map(([lat, lng]) => ({ lat, lng }));
  const cases = {
    'no fix at first': [[nullIsland, nullIsland, ...LINE]],
    "yesterday's position at first": [[paris, paris, paris, ...LINE]],
    'at the end': [[...LINE, lagos, paris]],
    'at both ends': [[paris, ...LINE, paris]],
    'a spike of ten kilometres': [LINE.toSpliced(40, 0, nextValley)],
    'several in a row': [LINE.toSpliced(100, 0, lagos, paris, lagos).toSpliced(2, 0, paris)],
    'off the globe, or no number': [
      LINE.toSpliced(9, 0, { lat: 91, lng: 8 }, { lat: '', lng: 8 }, { lat: 'NaN', lng: 8 }),
    ],
    'in a segment of its own': [LINE.slice(0, 50), [paris], LINE.slice(50)],
  };
  for (const [name, segments] of Object.entries(cases)) {
    const count = segments.flat().length - LINE.length;
    t.same(best(gpx(trk('', ...segments))), { line: LINE, notes: [`dropped ${count}`] }, name);
  }
});

t.test('a ferry or a pause in a recording is not wild, and gets a note', async (t) => {
  const island = road(9.3, 60, 47.5);
  const overTheSea = [...LINE, ...island];
  t.same(best(tracks(overTheSea)), { line: overTheSea, notes: ['straight 58'] });
  t.same(best(tracks(LINE, island)), { line: overTheSea, notes: ['gap 58'] });
  const andBack = [...overTheSea, ...overTheSea.toReversed()];
  t.same(best(tracks(andBack)).line, andBack);

  const byRoad = read(tracks(overTheSea)).routes.find(({ variant }) => variant === 'byRoad');
  t.match(byRoad, { isStops: true, points: { 0: LINE[0] } });
});

t.test('lines are put in the order and the direction that joins them', async (t) => {
  t.same(best(tracks(DAY_1, DAY_2, DAY_3)), { line: TOUR, notes: [] });
  for (const days of [
    [DAY_2, DAY_1, DAY_3],
    [DAY_3, DAY_2, DAY_1],
    [DAY_1, DAY_3, DAY_2],
  ]) {
    t.same(best(tracks(...days)), { line: TOUR, notes: ['reordered'] });
    t.same(best(gpx(trk('', ...days))), { line: TOUR, notes: ['reordered'] });
  }
  for (const turned of [0, 1, 2]) {
    const days = [DAY_1, DAY_2, DAY_3].map((day, index) => (index === turned ? day.toReversed() : day));
    t.same(best(tracks(...days)), { line: TOUR, notes: ['reversed'] });
  }
  t.same(best(tracks(DAY_1.toReversed(), DAY_2)).line, [...DAY_1, ...DAY_2]);
});

t.test('a round trip starts where its names or its times say', async (t) => {
  const back = LINE.toReversed();
  const there = { line: [...LINE, ...back], notes: ['reordered', 'roundTrip 2'] };
  t.same(best(gpx(trk('Day 10', back) + trk('Day 9', LINE))), there);
  const at = (time, line) => trk('', line).replace('"/>', `"><time>${time}</time></trkpt>`);
  t.same(best(gpx(at('2026-05-02T08:00:00Z', back) + at('2026-05-01T08:00:00Z', LINE))), there);
  t.same(best(gpx(trk('Highway 70', back) + trk('Highway 24', LINE))), {
    line: [...back, ...LINE],
    notes: ['roundTrip 2'],
  });
});

t.test('a line that is no part of the drive is left out, with a note, and can be chosen', async (t) => {
  const otherWay = LINE.map(({ lat, lng }, index) => ({
    lat: lat + Math.min(index, 120 - index) / 128,
    lng,
  }));
  const others = {
    'another way': otherWay,
    'a side trip': road(8.7, 10, 47.01),
    'another country': road(20, 100, 60),
  };
  for (const [name, other] of Object.entries(others)) {
    const { routes } = read(tracks(LINE, other));
    t.same(
      routes.slice(0, 2).map(summary),
      [LINE, other].map((line) => ({ line, notes: ['linesLeftOut 1'] })),
      name,
    );
  }
  t.same(best(tracks(others['a side trip'], LINE)).line, LINE);
  t.same(best(tracks(LINE, DAY_1, DAY_2, DAY_3)), { line: LINE, notes: ['linesLeftOut 3'] });

  const back = DAY_1.toReversed();
  t.same(
    best(tracks(DAY_1, DAY_1, back, back)),
    { line: [...DAY_1, ...back], notes: ['roundTrip 2', 'linesLeftOut 2'] },
    'copies',
  );

  const loop = [...LINE, ...otherWay.toReversed()];
  t.same(
    best(
      tracks(
        loop,
        loop.filter((_, index) => index % 2 === 0),
      ),
    ),
    { line: loop, notes: ['linesLeftOut 1'] },
  );
  t.same(best(gpx(rte([LINE[0], LINE.at(-1)]) + trk('', LINE) + tags('wpt', STOPS))), {
    line: LINE,
    notes: ['linesLeftOut 1', 'marksLeftOut 3'],
  });
});

t.test('a round trip that is saved both whole and in stages is driven once', async (t) => {
  const back = road(8, 121, 47.3).toReversed();
  const loop = [...LINE, ...back, LINE[0]];
  t.same(best(tracks(loop, LINE, [LINE.at(-1), ...back, LINE[0]])).line, loop);
});

t.test('another way for one day does not cut the tour short, and can be swapped in', async (t) => {
  const scenic = DAY_2.map(({ lat, lng }, index) => ({ lat: lat + Math.min(index, 40 - index) / 128, lng }));
  const [first, second] = read(tracks(DAY_1, DAY_2, scenic, DAY_3)).routes.map(summary);
  t.same(first, { line: TOUR, notes: ['linesLeftOut 1'] });
  t.same(second, { line: [...DAY_1, ...scenic, ...DAY_3], notes: ['linesLeftOut 1'] });
});

t.test('a day may be a route, or begin after a ferry that is longer than the drive', async (t) => {
  t.same(best(gpx(trk('', DAY_1) + rte(DAY_2))).line, [...DAY_1, ...DAY_2]);
  t.same(best(gpx(trk('', DAY_3.slice(0, 4)) + rte([...DAY_1, ...DAY_2]))).notes, ['linesLeftOut 1']);
  const abroad = road(8.5, 41, 50);
  t.same(best(gpx(trk('Tag 1', DAY_1) + trk('Tag 2', abroad))), {
    line: [...DAY_1, ...abroad],
    notes: ['gap 334'],
  });
});

t.test('a list of turns, or a last point after a pause, keeps its end', async (t) => {
  const town = (lng) =>
    Array.from({ length: 20 }, (_, index) => ({ lat: 47 + (index % 2) / 500, lng: lng + index / 400 }));
  const turns = [...town(8), { lat: 47.2, lng: 9 }, ...town(10).slice(0, 8)];
  t.same(best(gpx(rte(turns))).stops.at(-1), turns.at(-1));
  const lateFix = { lat: 47, lng: 10.3 };
  t.same(best(tracks([...LINE, lateFix])), { line: [...LINE, lateFix], notes: ['straight 61'] });
});

t.test('a parked logger adds no distance', async (t) => {
  const { lat, lng } = LINE[60];
  const parked = Array.from({ length: 1000 }, (_, index) => ({ lat: lat + Math.sin(index) / 2000, lng }));
  const [still, driven] = [LINE.toSpliced(61, 0, ...parked), LINE].map(
    (line) => read(tracks(line)).routes[0].metres,
  );
  t.ok(still - driven < 100);
});

t.test('the driver can take one day of a tour, or the file as it is', async (t) => {
  const { routes } = read(gpx(trk('To the lake', DAY_2) + trk('To the pass', DAY_1)));
  t.same(
    routes.map(({ name, variant, points }) => [variant ?? name, points]),
    [
      ['To the pass, To the lake', [...DAY_1, ...DAY_2]],
      ['To the pass', DAY_1],
      ['To the lake', DAY_2],
      ['asInFile', [...DAY_2, ...DAY_1]],
    ],
  );
});

t.test('a line over the date line keeps its length', async (t) => {
  const fiji = road(179.8, 30, -16.8).map(({ lat, lng }) => ({ lat, lng: lng > 180 ? lng - 360 : lng }));
  t.match(read(tracks(fiji)).routes, [{ notes: { length: 0 }, points: { length: 30 } }]);
});
