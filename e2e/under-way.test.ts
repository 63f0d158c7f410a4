import t from 'tap';
import { HOUR_MS, hoursSinceNow, NOW, planner } from './testing/planner.ts';

const SNOW = {
  sky: 'heavy-snow',
  temperatureCelsius: -5,
  snowfallMillimetres: 25,
  precipitationMillimetres: 0.1,
};
const inHours = (hours) => new Date(Date.parse(NOW) + hours * HOUR_MS).toISOString();
const at = ({ lat, lng }) => ({ lat, lng });
const near = (t, found, wanted, margin) =>
  t.ok(Math.abs(found - wanted) <= margin, `${found} is about ${wanted}`);
const stopsOf = ({ points }) => points.filter(({ kind }) => kind === 'stop').map(({ place }) => place);
const pointPast = ({ points }, kilometres) => points.find(({ distance }) => distance > kilometres);

const { plan, send, driver, sandbox } = await planner(t, {
  weather: ({ lng }, time) => (lng > -99 && lng < -98 && hoursSinceNow(time) < 4 ? SNOW : {}),
});
const TRIP = {
  origin: 'Denver, CO',
  stops: [
    { location: 'Sterling, CO', stay_minutes: 60 },
    { location: 'Lincoln, NE', stay_minutes: 30 },
  ],
  destination: 'Omaha, NE',
};
const whole = await plan(TRIP);
const midway = pointPast(whole, 400);

t.test('the rest of a trip leaves now, without the stops behind, for a driver early or late', async (t) => {
  t.notMatch(whole.risk, /high|severe/, 'by the timetable the snow is over');
  for (const time of [{ depart_at: inHours(-30) }, { depart_at: inHours(5) }, { arrive_by: inHours(-1) }]) {
    const rest = await plan({ ...TRIP, ...time, position: at(midway) });
    t.equal(Date.parse(rest.depart_at), Date.parse(NOW));
    near(t, rest.distance, whole.distance - midway.distance, 0.5);
    t.same([stopsOf(rest), rest.risk, rest.points[0].distance], [['Lincoln, NE'], 'high', 0]);
    t.match(rest.options[0].risk, /none|low/);
    t.equal(/later than you wanted/.test(rest.warnings), 'arrive_by' in time);
  }
});

t.test('breaks behind or over are dropped, and those ahead are kept', async (t) => {
  const trip = { ...TRIP, max_drive_hours_per_day: 4, flexible_hours: 0 };
  const { input, breaks } = (await plan(trip)).options[0];
  const position = at(pointPast(whole, breaks[0].distance + 5));
  const rest = await plan({ ...input, position });
  const ends = (list) => list.map(({ place, depart_at }) => [place, depart_at]);
  t.ok(breaks.length > 1);
  t.same(ends(rest.breaks), ends(breaks.slice(1)));

  const over = input.breaks.map((each) => ({ ...each, depart_at: inHours(-2) }));
  t.match((await plan({ ...input, breaks: over, position })).warnings[0], /breaks no longer fit/);
});

t.test("an option's input, sent with the position, gives that option", async (t) => {
  const position = at(midway);
  const [option] = (await plan({ ...TRIP, flexible_hours: 0, position })).options;
  t.ok(option.breaks.length > 0);
  t.has(await plan({ ...option.input, position }), { arrive_at: option.arrive_at, risk: option.risk });
});

t.test('off the route, past the end, and at the end', async (t) => {
  const position = { lat: midway.lat + 0.31234, lng: midway.lng };
  const astray = await plan({ ...TRIP, position });
  near(t, astray.points[0].lat, position.lat, 0.01);
  t.same(stopsOf(astray), ['Lincoln, NE']);
  t.match(astray.warnings[0], /km from the planned route, .* new way to Lincoln, NE/);
  t.notMatch(JSON.stringify(sandbox.calls('osrm')), position.lat.toFixed(4));

  const end = whole.points.at(-1);
  const past = await plan({ ...TRIP, position: { lat: end.lat + 0.1, lng: end.lng + 0.2 } });
  t.same([stopsOf(past), past.end_city], [[], 'Omaha, NE']);
  near(t, past.distance, 25, 10);
  t.has(await plan({ ...TRIP, position: at(end) }), { distance: 0, drive_seconds: 0, end_city: 'Omaha, NE' });
  const nowhere = { origin: 'Omaha, NE', destination: 'Omaha, NE' };
  t.has(await plan({ ...nowhere, position: at(end) }), { distance: 0 });
});

t.test('a chosen road is kept, on it and beside it', async (t) => {
  const through = { lat: 39.35, lng: -101.71 };
  const trip = { origin: 'Denver, CO', destination: 'Omaha, NE', route: { kind: 'detour', through } };
  const { lat, lng } = pointPast(await plan(trip), 80);
  for (const north of [0, 0.2]) {
    const { points } = await plan({ ...trip, position: { lat: lat + north, lng } });
    t.ok(points.some((point) => Math.hypot(point.lat - through.lat, point.lng - through.lng) < 0.2));
  }
});

t.test('on a road that doubles back, the clock or the caller tells which way', async (t) => {
  const coordinates = [-105, -104, -105].map((lng) => [lng, 40]);
  const trip = { track: { type: 'LineString', coordinates }, average_speed: 85 };
  const position = { lat: 40, lng: -104.75 };
  const rest = (hours, more = {}) =>
    plan({ ...trip, depart_at: inHours(-hours), position: { ...position, ...more } });
  near(t, (await rest(0.5)).distance, 149, 1);
  near(t, (await rest(1.75)).distance, 21, 1);
  t.match((await rest(1.75)).warnings[0], /passes here more than once/);
  near(t, (await rest(1.75, { remaining_metres: 140_000 })).distance, 149, 1);
  near(t, (await rest(0.5, { lat: 40.09 })).distance, 159, 1);
});

t.test('far from the route, a guess is told only if it decides which stops are left', async (t) => {
  const warningsOf = async (trip) => (await plan({ origin: 'Denver, CO', ...trip })).warnings.join();
  const oneWay = await warningsOf({ destination: 'Chicago, IL', position: { lat: 41.12, lng: -100.77 } });
  t.match(oneWay, 'from the planned route');
  t.notMatch(oneWay, 'more than once');
  const thereAndBack = {
    stops: ['Pueblo, CO'],
    destination: 'Denver, CO',
    position: { lat: 39.11, lng: -104.83 },
  };
  t.match(await warningsOf(thereAndBack), /from the planned route.*more than once/);
});

t.test('a position is checked, and is kept neither in options nor in a saved trip', async (t) => {
  for (const position of [{ lat: 91, lng: 0 }, { lat: 40 }, 'here'])
    t.match((await send({ ...TRIP, position })).error.source.pointer, /^\/position/);
  const position = { lat: 41.12345, lng: -100.76543 };
  const { options } = await plan({ ...TRIP, position });
  const saved = await driver.send('POST', 'trips', { name: 'East', ...TRIP, position });
  t.equal(saved.status, 201);
  t.notMatch(
    JSON.stringify([options.map(({ input }) => input), saved.attributes]),
    /position|41\.12|100\.76/,
  );
});

t.test("a guest's plans from a position have an allowance of their own", async (t) => {
  const { api } = await planner(t, { settings: { GUEST_PLANS_PER_HOUR: '1' } });
  const trip = { origin: 'Denver, CO', destination: 'Boulder, CO' };
  const ask = async (more = {}) => (await api.post('guest_trip_plans', { ...trip, ...more })).status;
  const statuses = [];
  for (let count = 0; count < 13; count++)
    statuses.push(await ask({ position: { lat: 39.74, lng: -104.99 } }));
  t.same([...statuses, await ask(), await ask()], [...Array(12).fill(200), 429, 200, 429]);
});

t.test('a trailer is slower, and the first to feel a crosswind', async (t) => {
  const { plan } = await planner(t, {
    weather: () => ({ windMetresPerSecond: 7, gustMetresPerSecond: 10.7, windFromDegrees: 270 }),
  });
  const trip = { origin: 'Denver, CO', destination: 'Cheyenne, WY' };
  const [trailer, ...others] = await Promise.all(
    ['trailer', 'car', 'motorcycle', 'high_profile'].map((vehicle) => plan({ ...trip, vehicle })),
  );
  t.match(trailer, { risk: 'moderate', stretches: [{ kind: 'crosswind' }] });
  for (const other of others)
    t.ok(other.stretches.length === 0 && other.drive_seconds < trailer.drive_seconds);
  t.ok(trailer.distance / (trailer.drive_seconds / 3600) <= 90.1);
  t.match(trailer.warnings.join(), /With a trailer .* 90.km\/h/);
  const own = await plan({ ...trip, vehicle: 'trailer', average_speed: 100 });
  near(t, own.distance / (own.drive_seconds / 3600), 100, 0.2);
});
