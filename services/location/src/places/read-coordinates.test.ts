import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import t from 'tap';
import { parseLocation } from './parse-location.ts';

function read(text) {
  const query = parseLocation(text, loadGazetteer());
  if (query.kind === 'point') return `${query.point.lat.toFixed(2)},${query.point.lng.toFixed(2)}`;
  return query.kind === 'text' ? `text: ${query.text}` : (query.reason ?? query.kind);
}

t.test('reads coordinates in every usual notation, and in links', async (t) => {
  const denver = [
    ...[
      '39.7394 -104.9903',
      '39.74;-104.99',
      '39.74/-104.99',
      '(39.74, -104.99)',
      '[39.74,−104.99]',
      '+39.74 -104.99',
    ],
    ...[
      '39.7397° N, 104.9903° W',
      '39.74N104.99W',
      '104.99W 39.74N',
      'n39.74 w104.99',
      '39.74°, -104.99°',
      '39.74° -104.99°',
    ],
    ...[
      `39°44'21"N 104°59'25"W`,
      '39°44′21″N 104°59′25″W',
      `39º44’21.5''N, 104º59’25.1''W`,
      '39 44 21 N 104 59 25 W',
    ],
    ...['39:44:21N 104:59:25W', '39d44m21sN 104d59m25sW', '394421N 1045925W', `39°44'21" -104°59'25"`],
    ...[`N 39° 44.352' W 104° 59.418'`, 'N39 44.352 W104 59.418', `39°44,35'N 104°59,41'W`],
    ...[
      '39,7402, -104,9903',
      '39,74 -104,99',
      '39,74; -104,99',
      '39,74° N 104,99° W',
      'lat: 39.74, lon: -104.99',
      'Latitude 39.74 Longitude -104.99',
    ],
    ...[
      'geo:39.741,-104.99',
      'GEO:39.741,-104.99,1600;u=35',
      'geo:0,0?q=39.74,-104.99(Home)',
      '85FQP2Q5+MV',
      '85fqp2q5+mv',
    ],
    'https://www.google.com/maps/@39.7392,-104.9903,12z',
    'google.co.uk/maps/place/Denver,+CO/@39.5,-105.5,9z/data=!3m1!4b1!4m6!3m5!8m2!3d39.7392358!4d-104.990251!16zL20',
    "https://www.google.com/maps/place/39%C2%B044'21.0%22N+104%C2%B059'25.0%22W/@39.1,-104.1,9z",
    'https://www.google.com/maps/search/?api=1&query=39.74%2C-104.99',
    'https://maps.google.com/?q=loc:39.74,-104.99',
    'https://maps.apple.com/?ll=39.74,-104.99&q=Dropped%20Pin',
    'https://maps.apple.com/place?coordinate=39.74,-104.99&name=Home',
    'https://www.openstreetmap.org/#map=12/39.7392/-104.9903',
    'https://www.openstreetmap.org/?mlat=39.74&mlon=-104.99#map=5/41/-100',
    `https://www.google.com/maps/@39.7392,-104.9903,12z?entry=${'x'.repeat(1900)}`,
  ];
  for (const text of denver) t.equal(read(text), '39.74,-104.99', text.slice(0, 80));
  t.same(['-0.5 -0.2', `S 0° 30' W 0° 12'`, '39 -104', '33.86 S 151.2 E', '45.5 9'].map(read), [
    '-0.50,-0.20',
    '-0.50,-0.20',
    '39.00,-104.00',
    '-33.86,151.20',
    '45.50,9.00',
  ]);
});

t.test('what looks like coordinates or a link, but cannot be read, never reaches a geocoder', async (t) => {
  const reasons = {
    "39°61'N 104°10'W": /cannot be read/,
    '39.74 N 104.99 S': /cannot be read/,
    '-39.74 N, 104.99 W': /cannot be read/,
    '39.74, -104.99, 12.5': /cannot be read/,
    '39.7° Nord 104.9° Ouest': /cannot be read/,
    '104.99 39.74': /from -90 to 90/,
    'P2Q5+MV': /with its town/,
    '85FQ0000+': /full plus code/,
    [`https://maps.apple.com/?q=${'x'.repeat(201)}`]: /too_long/,
    'https://www.google.com/maps/@99,10,6z': /holds no place/,
    'https://maps.app.goo.gl/abc123': /paste the long link/,
    'https://osm.org/go/0EEQjE--': /paste the long link/,
    'https://www.google.com/maps/dir/Denver/Chicago/@40.7,-96.3,6z': /whole route/,
    'https://example.com/@39.7,-104.9': /holds no place/,
    'https://': /holds no place/,
    ['x'.repeat(201)]: /too_long/,
  };
  for (const [text, reason] of Object.entries(reasons)) t.match(read(text), reason, text);
});

t.test('postcodes and addresses stay text, and a link to a search gives its text', async (t) => {
  for (const text of ['111 22', 'N2E 1S4', 'E1 6SW', '02108-1234', '100-0001', '5 N 2nd St', '350 W 42'])
    t.equal(read(text), `text: ${text}`);
  t.equal(read('https://maps.apple.com/?q=Boulder%2C+CO'), 'text: Boulder, CO');
  t.equal(read('{street: "Boalsburg, PA"}'), 'text: Boalsburg, PA');
});
