import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { searchLikePhoton } from '@sweater-weather/sandbox/testing/photon-stand-in';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const inUs = (city, state, more = {}) => ({
  city,
  state,
  country: 'United States',
  countrycode: 'US',
  ...more,
});
const inGermany = (city) => ({ city, country: 'Germany', countrycode: 'DE' });
const town = (name, at, state) => ({
  names: [name],
  tag: 'place=city',
  at,
  importance: 0.9,
  address: inUs(undefined, state, { type: 'city' }),
});
const thing = (names, tag, at, address, more = {}) => ({ names, tag, at, address, importance: 0.7, ...more });
const lesser = { importance: 0.1 };

const INDEX = [
  thing(
    ['Tour Eiffel', 'Eiffelturm'],
    'man_made=tower',
    [48.858, 2.294],
    { city: 'Paris', country: 'France', countrycode: 'FR' },
    { english: 'Eiffel Tower', context: 'Frankreich' },
  ),
  thing(
    ['Lago di Garda', 'Gardasee'],
    'water=lake',
    [45.66, 10.68],
    { country: 'Italy', countrycode: 'IT' },
    { english: 'Lake Garda' },
  ),
  thing(['Gardasee'], 'amenity=restaurant', [51.2, 6.8], inGermany('Düsseldorf'), lesser),
  thing(['Willis Tower', 'Sears Tower'], 'building=office', [41.879, -87.636], inUs('Chicago', 'Illinois')),
  thing(['Water Tower'], 'historic=tower', [41.9, -87.624], inUs('Chicago', 'Illinois'), lesser),
  thing(['Uluru', 'Ayers Rock'], 'natural=peak', [-25.34, 131.04], {
    country: 'Australia',
    countrycode: 'AU',
  }),
  thing(['Space Needle'], 'man_made=tower', [47.62, -122.349], inUs('Seattle', 'Washington')),
  thing(
    ['Bourbon Street'],
    'highway=residential',
    [29.959, -90.065],
    inUs('New Orleans', 'Louisiana', { type: 'street' }),
  ),
  thing(['Brandenburger Tor'], 'tourism=attraction', [52.516, 13.378], inGermany('Berlin'), {
    english: 'Brandenburg Gate',
    context: 'Deutschland',
  }),
  thing(['Brandenburger Tor'], 'historic=city_gate', [52.4, 13.048], inGermany('Potsdam'), {
    ...lesser,
    context: 'Deutschland',
  }),
  thing(['Regional Library'], 'amenity=library', [38.84, -106.13], inUs('Buena Vista', 'Colorado'), lesser),
  thing(['Blarney'], 'amenity=pub', [40.7, -74], inUs('New York', 'New York'), lesser),
  town('New York', [40.71, -74.01], 'New York'),
  {
    ...town('Charlotte', [35.23, -80.84], 'North Carolina'),
    names: ['Charlotte', 'Queen City of North Carolina'],
  },
  town('Colorado Springs', [38.83, -104.82], 'Colorado'),
];

const photon = await localServer(t, (_, reply, { searchParams }) =>
  sendReply(reply, {
    body: { features: searchLikePhoton(INDEX, searchParams.get('q'), searchParams.get('lang')) },
  }),
);
const { api } = await startProduct(t, { keys: false, settings: { PHOTON_BASE_URL: photon.url } });
const driver = await api.signUp();

const warningOf = ({ headers }) => decodeURIComponent(headers['x-location-warning'] ?? '');

/** The warning, or the name if there is none, or the status of an error. */
async function told(location, product = api) {
  const reply = await product.get('geocode', { location });
  return reply.error ? reply.status : warningOf(reply) || reply.json.data[0].attributes.name;
}

const TRANSLATED = {
  Londres: 'We took London, United Kingdom. You may have meant Londres, Argentina.',
  Valence: 'We took Valence, France. You may have meant Valencia, Spain.',
  'Londres, Argentina': 'Londres, Argentina',
  'Londres, Royaume-Uni': 'London, United Kingdom',
  'Londres, Ontario': 'London, Canada',
  Toskana: 'Tuscany, Italy',
  Mailand: 'Milan, Italy',
  Mexico: 'Mexico',
  'Nueva York': 'New York, NY',
  Douvres: 'Dover, United Kingdom',
};

t.test(
  'a city is found by its translated name, and the place whose own name that is gets named',
  async (t) => {
    const { api: withKeys } = await startProduct(t, { keys: true });
    for (const [text, answer] of Object.entries(TRANSLATED))
      t.same([await told(text), await told(text, withKeys)], [answer, answer], text);
  },
);

t.test("a country's whole name is suggested before the towns that begin like it", async (t) => {
  const firstFor = async (q) => (await api.get('places', { q })).json.data[0].attributes.name;
  t.same(await Promise.all(['Polen', 'Suiza', 'France', 'Luxembourg', 'Texas'].map(firstFor)), [
    'Poland',
    'Switzerland',
    'France',
    'Luxembourg, Luxembourg',
    'Texas, United States',
  ]);
});

t.test("a trip's other end tells a translation from a town's own name", async (t) => {
  const endOf = async (origin) => (await driver.roadTrip(origin, 'Vienne')).attributes.end_city;
  t.same([await endOf('Lyon'), await endOf('Múnich')], ['Vienne, France', 'Vienna, Austria']);
});

t.test('a hit under another name is kept, and the warning says what was taken', async (t) => {
  const taken = {
    Eiffelturm: 'Eiffel Tower, Paris, France',
    'Eiffelturm, Paris, Frankreich': 'Eiffel Tower, Paris, France',
    Gardasee: 'Lake Garda, Italy',
    'Sears Tower': 'Willis Tower, Chicago, IL',
    'Sears Tower, Chicago, IL': 'Willis Tower, Chicago, IL',
    'Ayers Rock': 'Uluru, Australia',
    'Brandenburger Tor, Deutschland': 'Brandenburg Gate, Berlin, Germany',
    'Fakeville, North Carolina': 'Farmville, NC',
    'Space Needel': 'Space Needle, Seattle, WA',
    'Regional Library, Salida': 'Regional Library, Buena Vista, CO',
  };
  for (const [text, place] of Object.entries(taken))
    t.equal(await told(text), `We took “${text}” to mean ${place}.`);
});

t.test('a hit that is just what was typed needs no comma and no warning', async (t) => {
  t.same(
    [await told('Space Needle Seattle USA'), await told('Bourbon Street New Orleans')],
    ['Space Needle, WA', 'New Orleans, LA'],
  );
});

t.test("what only Photon's leniency finds is refused", async (t) => {
  for (const text of [
    'Blornep',
    'Fakeville, New York',
    'Zorblatt, North Carolina',
    'Zorbly Springs, Colorado',
    'Fakeville Tower Chicago',
    'Fakeville Street New Orleans',
    'Bourbon Street',
  ]) {
    t.not(searchLikePhoton(INDEX, text, 'en').length, 0, `Photon finds something for ${text}`);
    t.equal(await told(text), 404, text);
  }
});

t.test('the warning reaches a forecast, a road trip and a plan, in their language', async (t) => {
  const trip = { origin: 'Milwaukee, WI', destination: 'Sears Tower' };
  const place = 'Willis Tower, Chicago, IL';
  t.same(
    [
      warningOf(await api.forecast('Sears Tower', { lang: 'de' })),
      warningOf(await driver.send('POST', 'road_trip', { ...trip, lang: 'es' })),
      (await driver.send('POST', 'trip_plans', { ...trip, lang: 'fr' })).attributes.warnings[0],
    ],
    [
      `Für „Sears Tower“ haben wir ${place} gewählt.`,
      `Para «Sears Tower» hemos tomado ${place}.`,
      `Pour «\u00a0Sears Tower\u00a0», nous avons retenu ${place}.`,
    ],
  );
});
