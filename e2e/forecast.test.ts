import { freePort } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const { api, sandbox } = await startProduct(t);
t.beforeEach(() => sandbox.reset());

const nameOf = async (location) =>
  decodeURIComponent((await api.forecast(location)).headers['x-resolved-location']);

t.test('holds exactly the members of the contract, at every level', async (t) => {
  const { status, json, attributes, headers } = await api.forecast('cincinnati,oh');
  const { current_weather: current, daily_weather: days, hourly_weather: hours } = attributes;
  const shapes = (list) => [...new Set(list.map((entry) => Object.keys(entry).join()))];

  t.equal(status, 200);
  t.strictSame(json, {
    data: {
      id: null,
      type: 'forecast',
      attributes: { current_weather: current, daily_weather: days, hourly_weather: hours },
    },
  });
  t.same(shapes([current]), ['last_updated,temperature,feels_like,humidity,uvi,visibility,condition,icon']);
  t.same(shapes(days), ['date,sunrise,sunset,max_temp,min_temp,condition,icon']);
  t.same(shapes(hours), ['time,temperature,conditions,icon']);
  t.same([days.length, hours.length, hours[0].time, hours[23].time], [5, 24, '00:00', '23:00']);
  t.match(current.last_updated, /^2027-01-15 1[01]:\d\d$/);
  t.match(days[0], { date: '2027-01-15', sunrise: /^07:\d\d AM$/, sunset: /^05:\d\d PM$/ });
  t.has(headers, { 'x-data-source': 'sandbox', 'x-resolved-location': 'Cincinnati%2C%20OH' });
  t.equal((await fetch(current.icon)).headers.get('content-type'), 'image/png');
});

t.test('asks for the weather at the coordinates that the geocoder gave', async (t) => {
  await api.forecast('denver,co');
  t.same(
    sandbox.calls().map(({ provider }) => provider),
    ['mapquest-geocoding', 'weatherapi'],
  );
  t.match(sandbox.calls('weatherapi')[0].url.searchParams.get('q'), /^39\.7\d*,-10[45]\.\d+$/);
});

t.test('many callers at once, in any units and spelling, cause one call to each provider', async (t) => {
  sandbox.slowDown(50);
  const asks = Array.from({ length: 30 }, (_, index) =>
    api.forecast(index % 2 ? 'Tulsa,OK' : ' tulsa ,  ok', { units: index % 3 ? 'metric' : 'IMPERIAL' }),
  );
  t.same(new Set((await Promise.all(asks)).map(({ status }) => status)), new Set([200]));
  t.equal(sandbox.calls().length, 2);
});

t.test('namesakes are each their own place, with their own cache entry', async (t) => {
  const names = {
    'portland,me': 'Portland, ME',
    'portland,or': 'Portland, OR',
    'Panama City, Panama': 'Panama City, Panama',
    'Panama City, FL': 'Panama City, FL',
    'Lancaster, PA': 'Lancaster, PA',
    'London, UK': 'London, United Kingdom',
    'New York, NY': 'New York, NY',
  };
  for (const [location, name] of Object.entries(names)) t.equal(await nameOf(location), name);
  t.equal(sandbox.calls('weatherapi').length, 7);
});

t.test('accents make no difference', async (t) => {
  for (const location of ['São Paulo', 'São Paulo'.normalize('NFD'), 'Sao Paulo'])
    t.equal(await nameOf(location), 'São Paulo, Brazil');
  for (const location of ['Łódź', 'Lodz']) t.equal(await nameOf(location), 'Łódź, Poland');
  t.equal(sandbox.calls('weatherapi').length, 2);
});

t.test('postcodes keep their leading zeros', async (t) => {
  t.same(await Promise.all(['02108', '00501', '02108-1234'].map(nameOf)), [
    'Boston, MA',
    'Holtsville, NY',
    'Boston, MA',
  ]);
});

t.test('bad input gets a 4xx that names the parameter', async (t) => {
  const cases = {
    '': [400, 'location'],
    'location=': [400, 'location'],
    'location=%20': [400, 'location'],
    'location=a&location=b': [400, 'location'],
    'location=95,0': [400, 'location'],
    [`location=${'x'.repeat(201)}`]: [422, 'location'],
    'location=denver,co&units=kelvin': [400, 'units'],
    'location=NonExistentCity': [404, 'location'],
  };
  for (const [query, expected] of Object.entries(cases)) {
    const { status, error } = await api.get('forecast', query);
    t.same([status, error.source.parameter], expected, query);
    t.same(Object.keys(error), ['status', 'code', 'title', 'detail', 'source']);
  }
});

t.test("a provider's failure is a 5xx that says which and how, and shows no key", async (t) => {
  const only = { GEOCODERS: 'mapquest', WEATHER_PROVIDERS: 'weatherapi' };
  const cases = [
    ['weatherapi', 'bad-key', 502, /WeatherAPI\.com refused the operator's key/],
    ['weatherapi', 'quota', 503, /WeatherAPI\.com has no quota left/],
    ['weatherapi', 'invalid-reply', 502, /WeatherAPI\.com sent a reply that we cannot read/],
    ['weatherapi', 'hang', 504, /WeatherAPI\.com did not answer in time/],
    ['mapquest-geocoding', 'bad-key', 502, /MapQuest Geocoding refused the operator's key/],
    ['mapquest-geocoding', 'reset', 503, /MapQuest Geocoding could not be reached/],
  ];
  for (const [provider, fault, status, detail] of cases) {
    await t.test(`${provider}: ${fault}`, async (t) => {
      const { api, sandbox } = await startProduct(t, { settings: only });
      sandbox.break(provider, fault);
      const reply = await api.forecast('denver,co');
      t.match([reply.status, reply.error.detail], [status, detail]);
      for (const key of Object.values(sandbox.keys)) t.notMatch(reply.text, key);
    });
  }
});

t.test('with Redis down, requests still succeed', async (t) => {
  const { api } = await startProduct(t, { settings: { REDIS_URL: `redis://127.0.0.1:${await freePort()}` } });
  t.equal((await api.forecast('denver,co')).status, 200);
});
