import t from 'tap';
import { startProduct } from './testing/product.ts';

const DENVER = { city: 'Denver', state: 'CO' };

const FORMS = [
  'denver,co',
  '  DENVER ,  Colorado ',
  'Denver, United States',
  'Denver, CO, 80202',
  '80202',
  '1600 Broadway, Denver, CO',
  '1600 Broadway, Denver, CO 80202',
  '1600 Broadway, 80202',
  '39.7392,-104.9847',
  DENVER,
  { adminArea5: 'Denver', adminArea4: 'Denver', adminArea3: 'CO', adminArea1: 'US', type: 's' },
  { street: '1600 Broadway', ...DENVER, postalCode: '80202' },
  { street: '1600 Broadway, Denver, CO' },
  { postalCode: '80202' },
  { latLng: { lat: 39.7392, lng: -104.9847 } },
];

for (const keys of [true, false]) {
  t.test(`every form of a location works on every route, ${keys ? 'with' : 'without'} keys`, async (t) => {
    const { api } = await startProduct(t, { keys });
    const driver = await api.signUp();
    for (const form of FORMS) {
      const location = typeof form === 'string' ? form : JSON.stringify(form);
      const names = await Promise.all(
        ['forecast', 'backgrounds', 'geocode'].map(async (path) =>
          decodeURIComponent((await api.get(path, { location })).headers['x-resolved-location']),
        ),
      );
      names.push((await driver.roadTrip(form, 'Pueblo,CO')).attributes?.start_city);
      t.same(names, Array(4).fill('Denver, CO'), location);
    }
  });
}

const { api, sandbox } = await startProduct(t, { keys: false, now: '2027-01-15T18:30-07:00' });
const driver = await api.signUp();
const firstCandidate = async (location) => (await api.get('geocode', { location })).json.data[0].attributes;
const batch = (body, headers?) => driver.send('POST', 'geocode', body, headers);
const namesIn = ({ json }) =>
  json.data.map(({ attributes }) => attributes.candidates[0]?.name ?? attributes.error.code);
const XML = { 'content-type': 'application/xml' };

t.test('the gazetteer settles namesakes, accents and postcodes with no network', async (t) => {
  sandbox.reset();
  const names = {
    'portland,me': 'Portland, ME',
    'Panama City, FL': 'Panama City, FL',
    'Panama City, Panama': 'Panama City, Panama',
    'London, UK': 'London, United Kingdom',
    'Washington, DC': 'Washington, DC',
    'tokyo,JP': 'Tokyo, Japan',
    India: 'India',
    Lodz: 'Łódź, Poland',
    München: 'Munich, Germany',
    '00501': 'Holtsville, NY',
    '{"city":"Richmond","country":"CA"}': 'Richmond, Canada',
    'Richmond, CA': 'Richmond, CA',
  };
  for (const [location, name] of Object.entries(names)) t.equal((await firstCandidate(location)).name, name);
  t.same(sandbox.calls(), []);
});

t.test('a malformed object is a 400 that says why', async (t) => {
  const reasons = {
    '{"city":': /not valid JSON/,
    '{"$ne":null}': /give a street/,
    '{"postalCode":2108}': /postalCode must be text/,
  };
  for (const [location, detail] of Object.entries(reasons))
    t.match((await api.forecast(location)).error, { status: '400', detail });
});

t.test('suggests places, and credits the data', async (t) => {
  const { json, headers } = await api.get('places', { q: 'cinc', limit: 3 });
  t.strictSame(Object.keys(json.data[0].attributes), ['name', 'lat', 'lng', 'time_zone']);
  t.has(json.data[0], {
    id: null,
    type: 'place',
    attributes: { name: 'Cincinnati, OH', time_zone: 'America/New_York' },
  });
  t.equal(json.data.length, 3);
  t.match(headers.link, /^<https:\/\/www\.geonames\.org\/>; rel="via"; title\*=UTF-8''Place%20names/);
  t.same((await api.get('places', { q: 'qwzxqwzx' })).json.data, []);
});

t.test('ranks candidates, and finds the address at a point', async (t) => {
  const { json } = await api.get('geocode', { location: 'Portland' });
  t.same(
    json.data.slice(0, 2).map(({ attributes }) => attributes.state),
    ['OR', 'ME'],
  );
  t.has(await firstCandidate('1600 Broadway, Denver, CO'), {
    street: '1600 Broadway',
    city: 'Denver',
    state: 'CO',
    country: 'US',
    quality: 'address',
  });
  t.match(await firstCandidate('39.7392,-104.9847'), { street: String, city: 'Denver' });
  t.equal((await api.get('geocode', { location: '0,-30' })).status, 404);
});

t.test('a batch needs a credential, has a limit, and survives bad entries', async (t) => {
  t.equal((await api.post('geocode', { locations: ['Denver, CO'] })).status, 401);
  t.match((await batch({ locations: Array(101).fill('Denver, CO') })).error, {
    status: '422',
    detail: /at most 100/,
  });
  t.equal((await batch({ locations: Array(100).fill('Denver, CO') })).json.data.length, 100);

  const reply = await batch({ locations: ['02108', 7, { city: 9 }, 'qwzxqwzx', {}, DENVER] });
  t.same(namesIn(reply), [
    'Boston, MA',
    'invalid_field',
    'invalid_field',
    'unknown_location',
    'malformed_location',
    'Denver, CO',
  ]);
  t.equal(reply.json.data[2].attributes.error.source.pointer, '/locations/2/city');
});

t.test('XML gives the same results in any encoding that it marks', async (t) => {
  const body = `<locations><location><city>São Paulo</city><country>BR</country></location><location>02108</location>
    <location><latLng><lat>39.7392</lat><lng>-104.9847</lng></latLng></location><location/></locations>`;
  const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${body}`;
  const forms = [
    body,
    `\uFEFF${declaring('UTF-8')}`,
    declaring('utf-16'),
    Buffer.from(`\uFEFF${declaring('UTF-16')}`, 'utf16le'),
    Buffer.from(declaring('ISO-8859-1'), 'latin1'),
  ];
  for (const form of forms)
    t.same(namesIn(await batch(form, XML)), [
      'São Paulo, Brazil',
      'Boston, MA',
      'Denver, CO',
      'malformed_location',
    ]);
  t.match((await batch(Buffer.from(body, 'latin1'), XML)).error, { status: '400', detail: /UTF-8/ });
});

t.test('refuses a DTD, broken XML and other elements', async (t) => {
  const reasons = {
    '<!DOCTYPE l [<!ENTITY a "Denver">]><locations><location>&a;</location></locations>': /DTD/,
    '<locations><location></locations>': /not well-formed.*line 1/,
    '<places><location>Denver</location></places>': /<locations>/,
    [`<locations>${'<a>'.repeat(30_000)}`]: /nested too deeply/,
    [`<location><city>${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}</city></location>`]: /at most 16 levels/,
  };
  for (const [body, detail] of Object.entries(reasons))
    t.match((await batch(body, XML)).error, { status: '400', detail });
  t.equal((await api.post('sessions', '<a/>', XML)).status, 415);
});

t.test('answers in XML when asked, and text stays text', async (t) => {
  const { text, headers } = await batch(
    { locations: ['Denver, CO', '<qwzx>&'] },
    { accept: 'application/xml' },
  );
  t.equal(headers['content-type'], 'application/xml; charset=utf-8');
  t.match(text, '<result index="0"><candidate><name>Denver, CO</name>');
  t.match(text, /<result index="1"><error status="422" code="unknown_location">[^<]*&lt;qwzx&gt;&amp;/);
});

t.test('a background is searched for by place, time of day and weather, and is credited', async (t) => {
  const { api, sandbox } = await startProduct(t, { now: '2027-01-15T18:30-07:00' });
  sandbox.setWeather(() => ({ sky: 'snow' }));
  const { json } = await api.get('backgrounds', { location: 'DENVER,co' });
  const { image_url, credit } = json.data.attributes.image;

  t.equal(sandbox.calls('unsplash')[0].url.searchParams.get('query'), 'denver evening snow');
  t.strictSame(json, {
    data: { id: null, type: 'image', attributes: { image: { location: 'DENVER,co', image_url, credit } } },
  });
  t.match(credit, { source: String, author: String, logo: String, author_url: /utm_medium=referral/ });
  t.match((await fetch(image_url)).headers.get('content-type'), /^image\//);
});

t.test('a background does not need the weather, and its author is plain text', async (t) => {
  sandbox.break('open-meteo', 'error');
  t.match((await api.get('backgrounds', { location: 'Hays,KS' })).attributes.image.credit.author, /^[^<>]+$/);
});
