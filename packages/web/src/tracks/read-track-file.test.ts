import { DOMParser } from '@xmldom/xmldom';
import t from 'tap';
import { readTrackFile } from './read-track-file.ts';

const parser = new DOMParser({
  onError: (level, message) => {
    if (level !== 'warning') throw new Error(message);
  },
});
const read = (content) => readTrackFile(Buffer.from(content), parser);

const LINE = [
  { lat: 47, lng: 8 },
  { lat: 47.5, lng: 8.25 },
  { lat: 47.5, lng: 8.25 },
  { lat: 48, lng: 9 },
];
const tags = (name, points) =>
  points.map(({ lat, lng }) => `<${name} lat="${lat}" lon="${lng}"/>`).join('\r\n');
const gpx = (body, encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><name>Zürich</name></metadata>${body}</gpx>`;
const SEGMENTS = `<trk><trkseg>${tags('trkpt', LINE.slice(0, 2))}</trkseg><trkseg>${tags('trkpt', LINE.slice(2))}</trkseg></trk>`;
const positions = LINE.map(({ lat, lng }) => [lng, lat, 400]);

const FILES = {
  'a track in segments': gpx(SEGMENTS),
  'a route': gpx(`<rte>${tags('rtept', LINE)}</rte>`),
  'a track beside its route': gpx(`<rte>${tags('rtept', [LINE[0], LINE[3]])}</rte>${SEGMENTS}`),
  'UTF-8 with a mark': `\uFEFF${gpx(SEGMENTS)}`,
  'UTF-16': Buffer.from(`\uFEFF${gpx(SEGMENTS, 'UTF-16')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': Buffer.from(gpx(SEGMENTS, 'UTF-16'), 'utf16le').swap16(),
  'Latin-1': Buffer.from(gpx(SEGMENTS, 'ISO-8859-1'), 'latin1'),
  'decimal commas': gpx(SEGMENTS).replace(/(lat="47|lon="8)\./g, '$1,'),
  'KML with a prefix, and spaces after its commas': `<k:kml xmlns:k="k"><k:Placemark><k:LineString><k:coordinates>${positions.map((each) => each.join(', ')).join(' ')}</k:coordinates></k:LineString></k:Placemark></k:kml>`,
  KML: `<kml><Folder><Placemark><LineString><coordinates>\n${positions.join('\r\n')}\n</coordinates></LineString></Placemark></Folder></kml>`,
  'a GeoJSON geometry': JSON.stringify({
    type: 'MultiLineString',
    coordinates: [positions.slice(0, 2), positions.slice(2)],
  }),
  'GeoJSON features': JSON.stringify({
    type: 'FeatureCollection',
    features: [
      null,
      { type: 'Point', coordinates: [0, 0] },
      { type: 'LineString', coordinates: positions },
    ].map((geometry) => ({ type: 'Feature', geometry })),
  }),
};

for (const [name, content] of Object.entries(FILES))
  t.test(`reads ${name}`, async (t) => t.same(read(content), { line: LINE, gapMetres: 0 }));

t.test('says what is wrong with a file', async (t) => {
  const problems = [
    '',
    gpx(SEGMENTS).slice(0, -30),
    gpx(tags('wpt', LINE)),
    '{}',
    'PK\x03\x04',
    '{"type":"LineString","coordinates":[[5e5,4e6],[6e5,4e6]]}',
  ];
  t.same(
    problems.map((content) => read(content).problem),
    ['unreadable', 'unreadable', 'noLine', 'noLine', 'zipped', 'offEarth'],
  );
});

t.test('a missing number is not taken for zero', async (t) => {
  t.same(read('{"type":"LineString","coordinates":[[8,47],[null,48]]}'), { problem: 'offEarth' });
});

t.test('a long recording is simplified, and keeps its ends and its bends', async (t) => {
  const coordinates = Array.from({ length: 200_000 }, (_, index) => [
    index / 20_000,
    45 + Math.sin(index / 500) / 10,
  ]);
  const { line } = read(JSON.stringify({ type: 'LineString', coordinates }));
  t.ok(line.length <= 1500 && line.length > 500);
  t.same([line[0].lng, line.at(-1).lng], [0, coordinates.at(-1)[0]]);
  t.ok(Math.max(...line.map(({ lat }) => lat)) > 45.099);
});
