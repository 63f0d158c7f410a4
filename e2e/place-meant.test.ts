import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const warningOf = ({ headers }) =>
  headers['x-location-warning'] && decodeURIComponent(headers['x-location-warning']);

async function finder(t, options) {
  const product = await startProduct(t, { keys: false, ...options });
  const geocode = (location, more = {}) => product.api.get('geocode', { location, ...more });
  const nameOf = async (location, more?) => {
    const { json, error } = await geocode(location, more);
    return error?.detail ?? json.data[0].attributes.name;
  };
  return { ...product, geocode, nameOf, driver: await product.api.signUp() };
}

for (const keys of [false, true]) {
  t.test(`a trip's other end tells which namesake is meant, ${keys ? 'with' : 'without'} keys`, async (t) => {
    const { driver, nameOf, api } = await finder(t, { keys });
    const trips = [
      ['Denver, CO', 'Vail', 'Vail, CO'],
      ['Atlanta, GA', 'Birmingham', 'Birmingham, AL'],
      ['Madrid', 'Valencia', 'Valencia, Spain'],
      ['Boston, MA', 'Portland', 'Portland, ME'],
      ['Houston, TX', 'Boston', 'Boston, MA'],
      ['Detroit', 'London', 'London, Canada'],
      ['New York', 'London', 'London, United Kingdom'],
      ['Portland', 'Salem', 'Salem, OR'],
      ['Boston, MA', 'Portland, OR', 'Portland, OR'],
      ['Denver, CO', 'ORD', "Chicago O'Hare International Airport, IL"],
    ];
    for (const [origin, destination, meant] of trips)
      t.equal((await driver.roadTrip(origin, destination)).attributes.end_city, meant);

    const near = '42.4,-71.1';
    t.same(
      [await nameOf('Portland', { near }), await nameOf('Portland, OR', { near })],
      ['Portland, ME', 'Portland, OR'],
    );
    t.equal((await api.forecast('Portland', { near })).headers['x-resolved-location'], 'Portland%2C%20ME');
    t.equal((await api.get('places', { q: 'portl', near })).json.data[0].attributes.name, 'Portland, ME');
    t.same(
      [
        (await api.forecast('Portland', { near: 'home' })).status,
        (await api.forecast('Portland', { near: '95,0' })).status,
      ],
      [400, 422],
    );
  });
}

const { api, sandbox, driver, geocode, nameOf } = await finder(t, {});

t.test('a close choice is told, in a warning or a header', async (t) => {
  t.equal(warningOf(await geocode('Salem, TN')), 'We took Salem, India.');
  const trip = { origin: 'St. Louis, MO', destination: 'Springfield', stops: ['Rolla, MO'] };
  const { end_city, warnings, points } = (await driver.send('POST', 'trip_plans', trip)).attributes;
  t.same(
    [end_city, warnings[0]],
    ['Springfield, MO', 'We took Springfield, MO. You may have meant Springfield, IL.'],
  );
  t.equal(points.find(({ kind }) => kind === 'stop').place, 'Rolla, MO');
  t.same((await driver.send('POST', 'trips', { name: 'Ozarks', ...trip })).attributes.stops, [
    { location: 'Rolla, MO' },
  ]);
  t.match(
    [
      warningOf(await api.forecast('Springfield')),
      warningOf(await driver.roadTrip(trip.origin, 'Springfield')),
    ],
    [/may have meant/, /may have meant/],
  );
  t.same(
    [warningOf(await api.forecast('Springfield, IL')), warningOf(await api.forecast('Chicago'))],
    [undefined, undefined],
  );
});

t.test('with no geocoder, slips, short forms and airports are still found', async (t) => {
  sandbox.break('photon', 'error');
  t.teardown(() => sandbox.reset());
  const meant = {
    ...{
      'Tuscon, AZ': 'Tucson, AZ',
      'Pheonix, AZ': 'Phoenix, AZ',
      Seatle: 'Seattle, WA',
      'Albequerqe NM': 'Albuquerque, NM',
    },
    ...{ 'losangeles,ca': 'Los Angeles, CA', 'De Kalb, IL': 'DeKalb, IL', 'Boulder, Colordo': 'Boulder, CO' },
    ...{
      'Springfield, Mass.': 'Springfield, MA',
      'Fresno Calif': 'Fresno, CA',
      'Charleston, W. Va.': 'Charleston, WV',
    },
    ...{
      'N Las Vegas, NV': 'North Las Vegas, NV',
      'Colorado Spgs, CO': 'Colorado Springs, CO',
      'Pt Huron, MI': 'Port Huron, MI',
    },
    ...{
      'Tijuana, BC': 'Tijuana, Mexico',
      'Curitiba, PR': 'Curitiba, Brazil',
      'Monterrey, NL': 'Monterrey, Mexico',
    },
    ...{
      MAN: 'Manchester Airport, United Kingdom',
      'JFK Airport': 'John F Kennedy International Airport, NY',
    },
    ...{
      'Denver airport': 'Denver International Airport, CO',
      Heathrow: 'London Heathrow Airport, United Kingdom',
    },
    ...{
      'Ord, NE': 'Ord, NE',
      USA: 'United States',
      SLC: 'Salt Lake City, UT',
      Bali: 'Bali, Indonesia',
      Crete: 'Crete, Greece',
    },
    ...{ '46001 Valencia': 'Valencia, Spain', '29200 Brest': 'Brest, France' },
  };
  for (const [text, name] of Object.entries(meant)) t.equal(await nameOf(text), name, text);
  t.match(warningOf(await geocode('Yosemite')), /^Yosemite, KY is a guess/);
  t.equal(warningOf(await geocode('Tuscon, AZ')), undefined);
});

t.test('where no one place is clear it asks, and nonsense is still refused', async (t) => {
  const { nameOf } = await finder(t, { settings: { GEOCODERS: 'gazetteer' } });
  t.match(await nameOf('Aspem'), /Did you mean .*"Aspen, CO"/);
  for (const text of ['NonExistentCity', 'qwzxqwzx, CO', 'asdfgh', 'Denver, ZZ', 'Cincinnati, KY', 'Airport'])
    t.match(await nameOf(text), /no place matches/);
});

t.test('suggestions respect a state, and forgive a slip', async (t) => {
  const first = async (q) => (await api.get('places', { q })).json.data[0].attributes.name;
  t.same(await Promise.all(['Limon, CO', 'cinncin', 'pheon', 'Tuscon, A'].map(first)), [
    'Limon, CO',
    'Cincinnati, OH',
    'Phoenix, AZ',
    'Tucson, AZ',
  ]);
});

t.test("a park or a mountain beats a village, and Photon's hits in other languages are kept", async (t) => {
  const hit = (name, tag, [lat, lng], more) => {
    const [osm_key, osm_value] = tag.split('=');
    return {
      geometry: { coordinates: [lng, lat] },
      properties: { osm_id: lat, type: 'other', name, osm_key, osm_value, ...more },
    };
  };
  const inState = (state) => ({ countrycode: 'US', state });
  const cathedral = (name) => [
    hit(name, 'amenity=place_of_worship', [50.94, 6.96], { city: 'Cologne', countrycode: 'DE' }),
  ];
  const hits = {
    Yosemite: [
      hit('Yosemite National Park', 'boundary=national_park', [37.84, -119.51], inState('California')),
    ],
    'Mt Rainier': [hit('Mount Rainier', 'natural=volcano', [46.85, -121.76], inState('Washington'))],
    Everest: [hit('Everest', 'natural=peak', [27.99, 86.93], { countrycode: 'NP' })],
    Moab: [hit('Moab', 'shop=bicycle', [52.5, 13.4], { countrycode: 'DE' })],
    'Salem, TN': [hit('Salem', 'place=hamlet', [35.55, -87.57], { type: 'city', ...inState('Tennessee') })],
    'Tour Eiffel, Paris': [
      hit('Eiffel Tower', 'man_made=tower', [48.858, 2.294], { city: 'Paris', countrycode: 'FR' }),
    ],
    'the Grand Canyon': [hit('Grand Canyon', 'natural=valley', [36.1, -112.1], inState('Arizona'))],
    'Kölner Dom': cathedral('Cologne Cathedral'),
    qwzx: cathedral('Cologne Cathedral'),
  };
  const photon = await localServer(t, (_, reply, { searchParams }) =>
    sendReply(reply, {
      body: {
        features: searchParams.has('lang') ? (hits[searchParams.get('q')] ?? []) : cathedral('Kölner Dom'),
      },
    }),
  );
  const { nameOf, driver } = await finder(t, { settings: { PHOTON_BASE_URL: photon.url } });
  t.match(await Promise.all(Object.keys(hits).map((text) => nameOf(text))), [
    /^Yosemite National Park, CA$/,
    /^Mount Rainier, WA$/,
    /^Everest, Nepal$/,
    /^Moab, UT$/,
    /^Salem, TN$/,
    /^Eiffel Tower, France$/,
    /^Grand Canyon, AZ$/,
    /^Cologne Cathedral, Germany$/,
    /no place matches/,
  ]);
  t.equal((await driver.roadTrip('Baltimore, MD', 'Mt Rainier')).attributes.end_city, 'Mount Rainier, MD');
});

t.test('one location can be posted alone, and a GET answers in XML on request', async (t) => {
  const bodies = [
    [{ location: 'Denver, CO' }],
    ['<location><city>Denver</city><state>CO</state></location>', { 'content-type': 'application/xml' }],
  ];
  for (const [body, headers] of bodies)
    t.equal(
      (await driver.send('POST', 'geocode', body, headers)).json.data[0].attributes.candidates[0].name,
      'Denver, CO',
    );
  t.match((await driver.send('POST', 'geocode', {})).error, { status: '400', code: 'missing_field' });

  const as = async (accept) => (await api.get('geocode', { location: 'Denver, CO' }, { accept })).text;
  t.match(
    [await as('application/json'), await as('application/xml'), await as('application/json')],
    [/^\{/, /<name>Denver, CO<\/name>/, /^\{/],
  );
  t.match((await api.forecast('x'.repeat(201))).error, { status: '422', detail: /at most 200 char/ });
});
