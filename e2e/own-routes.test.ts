import t from 'tap';
import { planner } from './testing/planner.ts';

const TRIP = { origin: 'Denver, CO', destination: 'Omaha, NE' };
const TRACK = {
  type: 'LineString',
  coordinates: [
    [-104.99, 39.74, 1600],
    [-104.99, 41],
    [-102, 41],
  ],
};

const box = (west, south, east, north) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ],
  ],
});
const enters = ({ shape }, { coordinates: [[[west, south], , [east, north]]] }) =>
  shape.coordinates.some(([lng, lat]) => lng > west && lng < east && lat > south && lat < north);
const areaWarnings = ({ warnings }) => warnings.filter((warning) => /areas to avoid/.test(warning));

const { plan, send, driver, sandbox } = await planner(t);

t.test('a plan keeps out of areas, and so does each option when it is planned', async (t) => {
  const direct = await plan(TRIP);
  for (const avoid_areas of [
    [box(-101, 39.6, -100, 40.8)],
    [box(-103.5, 39.2, -103, 40.1), box(-98, 40.3, -97.4, 41.4)],
  ]) {
    t.ok(avoid_areas.every((area) => enters(direct, area)));
    const around = await plan({ ...TRIP, avoid_areas });
    t.same([avoid_areas.filter((area) => enters(around, area)), areaWarnings(around)], [[], []]);
    t.ok(around.distance < direct.distance * 1.3);
    t.same((await plan(around.options[0].input)).shape, around.shape);
    t.equal(around.points.filter(({ kind }) => kind !== 'road').length, 2);
  }
});

t.test('an area that cannot be missed gets a warning, and one off the road costs no call', async (t) => {
  t.equal(areaWarnings(await plan({ ...TRIP, avoid_areas: [box(-97, 40.5, -95, 42)] })).length, 1);
  const calls = sandbox.calls('osrm').length;
  t.same(areaWarnings(await plan({ ...TRIP, avoid_areas: [box(-90, 30, -89, 31)] })), []);
  t.equal(sandbox.calls('osrm').length, calls);
});

t.test('a track is followed at its speed, with no router', async (t) => {
  const calls = sandbox.calls('osrm').length;
  const own = await plan({
    track: TRACK,
    average_speed: 78,
    stops: [{ location: 'Sidney, NE', stay_minutes: 30 }],
  });
  t.match(own, { start_city: 'Denver, CO', distance: 391 });
  t.ok(Math.abs(own.drive_seconds - (391 / 78) * 3600) < 10);
  t.same(
    own.points.filter(({ kind }) => kind === 'stop').map(({ lat, lng }) => [lat, Math.round(lng)]),
    [[41, -103]],
  );
  t.ok(own.points.length >= 12);
  t.equal(sandbox.calls('osrm').length, calls);
});

t.test('a speed is in the units of its request, also once it is saved', async (t) => {
  const { distance, drive_seconds } = await plan({ ...TRIP, average_speed: 60 });
  t.ok(Math.abs(drive_seconds - distance * 60) < 10);
  const pins = [{ lat: 40, lng: -100, title: '<b>Fuel</b>' }];
  const { id } = (
    await driver.send('POST', 'trips', { name: 'Caravan', ...TRIP, average_speed: 60, units: 'metric', pins })
  ).json.data;
  await driver.send('PATCH', `trips/${id}`, { name: 'Slow', units: 'imperial' });
  const saved = (await driver.send('GET', `trips/${id}?units=imperial`)).attributes;
  t.has(saved, { average_speed: 60, units: 'metric', pins, plan: { drive_seconds } });
  t.has(saved.plan.options[0].input, { average_speed: 37.3, units: 'imperial', pins });
});

t.test('input past a limit is refused, with the limit', async (t) => {
  const line = (coordinates) => ({ average_speed: 80, track: { type: 'LineString', coordinates } });
  const refusals = [
    [{ ...TRIP, avoid_areas: Array(11).fill(box(0, 0, 1, 1)) }, '422', /avoid_areas.* 10/],
    [{ ...TRIP, avoid_areas: [box(39, -105, 40, -104)] }, '422', /\[lng, lat\]/],
    [line(Array.from({ length: 2001 }, (_, index) => [-100 + index / 1000, 40])), '422', /track.* 2000/],
    [
      line([
        [0, 0],
        [170, 0],
      ]),
      '422',
      /10000 km/,
    ],
    [
      line([
        [5, 50],
        [5, 50],
      ]),
      '422',
      /some length/,
    ],
    [line([[5, 50], 'x']), '400', /track.coordinates.1/],
    [{ track: TRACK }, '400', /average_speed is required/],
    [{ track: TRACK, average_speed: 80, origin: 'Boston, MA' }, '422', /Boston, MA is more than 50 km/],
    [{ ...TRIP, average_speed: 0 }, '422', /average_speed.* 5/],
    [{ ...TRIP, destination: 'Miami, FL', average_speed: 5 }, '422', /200 hours/],
  ];
  for (const [body, status, detail] of refusals) t.match((await send(body)).error, { status, detail });
});
