import { findPlaces } from '@sweater-weather/contracts/internal/location';
import { getForecast } from '@sweater-weather/contracts/public/forecast';
import { createRoadTrip } from '@sweater-weather/contracts/public/road-trip';
import t from 'tap';
import { basics, injectCall, injectPublic } from '../testing/service-kit.ts';
import { internalRouteOptions, publicRouteOptions } from './route-options.ts';
import { createService } from './service.ts';

const attributes = { start_city: 'A', end_city: 'B', travel_time: '00:00:00', weather_at_eta: {} };
const app = createService(basics);
app.register(async (routes) => {
  routes.route({
    ...publicRouteOptions(createRoadTrip),
    handler: async () => ({ data: { id: null, type: 'roadtrip', attributes: { ...attributes, secret: 1 } } }),
  });
  routes.route({
    ...publicRouteOptions(getForecast),
    handler: () => Promise.reject(new Error('mongodb://root:hunter2@db')),
  });
  routes.route({ ...internalRouteOptions(findPlaces), handler: async () => ({ results: [] }) });
});

const trip = {
  method: 'POST',
  url: createRoadTrip.path,
  user: { id: '1' },
  payload: { origin: 'a', destination: 'b' },
};

t.test('strips what the contract does not declare', async (t) => {
  t.strictSame((await injectPublic(app, trip)).json(), { data: { id: null, type: 'roadtrip', attributes } });
});

t.test('gives strict JSON:API to those who ask', async (t) => {
  const headers = { accept: 'application/vnd.api+json' };
  const reply = await injectPublic(app, { ...trip, headers });
  t.equal(reply.headers['content-type'], headers.accept);
  t.type(reply.json().data.id, 'string');
  t.equal(
    (await injectPublic(app, { ...trip, headers, payload: {} })).headers['content-type'],
    headers.accept,
  );
});

t.test('lists every problem of the input, with its source', async (t) => {
  const reply = await injectPublic(app, {
    ...trip,
    url: `${trip.url}?units=kelvin`,
    payload: { origin: 'x'.repeat(2001) },
  });
  t.equal(reply.statusCode, 400);
  t.strictSame(
    reply.json().errors.map(({ status, detail, source }) => [status, detail, source]),
    [
      ['400', 'units must be one of: imperial, metric, uk.', { parameter: 'units' }],
      ['400', 'destination is required.', { pointer: '/destination' }],
      ['422', 'origin must be at most 2000 characters long.', { pointer: '/origin' }],
    ],
  );
});

t.test('shows nothing of an error that it did not foresee', async (t) => {
  const reply = await injectPublic(app, { url: `${getForecast.path}?location=x` });
  t.equal(reply.statusCode, 500);
  t.notMatch(reply.body, 'hunter2');
});

t.test('answers only a service token of the right scope', async (t) => {
  const internal = { method: 'POST', url: findPlaces.path, payload: { locations: ['x'] } };
  const otherApp = createService({ ...basics, appSecret: 'another-secret-of-at-least-32-characters' });
  await otherApp.ready();
  const forged = { authorization: otherApp.signServiceToken({ scope: 'internal' }) };

  t.equal((await injectCall(app, findPlaces, internal.payload)).statusCode, 200);
  const refused = [
    await app.inject(internal),
    await app.inject({ ...internal, headers: forged }),
    await injectPublic(app, internal),
    await app.inject({ ...trip, headers: { 'x-user-id': '1' } }),
  ];
  t.same(
    refused.map((reply) => reply.json().errors[0].code),
    Array(4).fill('bad_service_pass'),
  );
  t.equal((await injectPublic(app, { ...trip, user: null })).statusCode, 401);
});
