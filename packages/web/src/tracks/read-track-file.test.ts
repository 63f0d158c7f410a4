import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import t from 'tap';
import {
  best,
  gpx,
  kml,
  lineString,
  read,
  road,
  rte,
  tags,
  tcx,
  tcxTrack,
  trk,
  tuples,
} from './testing/route-files.ts';

const LINE = road(8, 30);
const HALVES = [LINE.slice(0, 15), LINE.slice(15)];
const SEGMENTS = trk('Gotthard', ...HALVES);
const positions = LINE.map(({ lat, lng }) => [lng, lat, 400]);
const KML = kml(lineString(tuples(LINE)));
const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const garminStop = ([{ lat, lng }, ...road]) =>
  `<rtept lat="${lat}" lon="${lng}"><extensions><g:RoutePointExtension>${tags('g:rpt', road)}</g:RoutePointExtension></extensions></rtept>`;

const WITHOUT_NOTES = {
  'a track in segments': gpx(SEGMENTS),
  'a track with a segment for each point': gpx(trk('', ...LINE.map((point) => [point]))),
  'a track with no segment': gpx(`<trk>${tags('trkpt', LINE)}</trk>`),
  'a route that traces its road': gpx(rte(LINE)),
  "a route whose road is in Garmin's extension": gpx(
    `<rte>${[LINE.slice(0, 9), LINE.slice(9, -1), LINE.slice(-1)].map(garminStop).join('')}</rte>`,
  ),
  'UTF-8 with a mark': `\uFEFF${gpx(SEGMENTS)}`,
  'UTF-16': Buffer.from(`\uFEFF${gpx(SEGMENTS, 'UTF-16')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': Buffer.from(gpx(SEGMENTS, 'UTF-16'), 'utf16le').swap16(),
  'Latin-1': Buffer.from(gpx(SEGMENTS, 'ISO-8859-1'), 'latin1'),
  'decimal commas': gpx(SEGMENTS).replace(/(lat="47|lon="8)\./g, '$1,'),
  'a bare ampersand, an HTML entity and a control character': gpx(trk('B&B&nbsp;run\x03', LINE)),
  'a prefix that is not declared': gpx(SEGMENTS).replace(
    '</name><trkseg>',
    '</name><x:colour>red</x:colour><trkseg>',
  ),
  "a server's warning before the XML, and padding after it": `Warning: slow query\n${gpx(SEGMENTS)}\0\0\0`,
  'two files one after the other': HALVES.map((half) => gpx(trk('', half))).join('\n'),
  KML: kml(`<Folder>${lineString(`\n${tuples(LINE, '\r\n\t')}\n`)}</Folder>`),
  'KML with a prefix, and spaces round its commas': KML.replace(/<(\/?)/g, '<$1k:').replaceAll(',', ' , '),
  'KML with semicolons between its points': kml(lineString(tuples(LINE, ';'))),
  'a KML recording with empty coordinates': kml(
    `<Placemark><gx:Track><gx:coord/>${positions.map((each) => `<gx:coord>${each.join('  ')}</gx:coord>`).join('')}<gx:coord> </gx:coord></gx:Track></Placemark>`,
  ),
  'a KMZ with icons': zip({ 'images/icon-1.png': 'PNG', 'doc.kml': KML, '__MACOSX/._doc.kml': '\0\x05' }),
  'a KMZ whose first file links to the route': zip({
    'doc.kml': kml('<NetworkLink><Link><href>files/Tour.KML</href></Link></NetworkLink>'),
    'files/Tour.KML': KML,
  }),
  'a gzipped GPX': gzipSync(gpx(SEGMENTS)),
  'a TCX course': tcx(`<Courses><Course>${tcxTrack(LINE)}</Course></Courses>`),
  'a TCX activity in laps, with a sample that has no position': tcx(
    `<Activity>${HALVES.map((half) => `<Lap>${tcxTrack(half)}</Lap>`).join('')}</Activity>`,
  ).replace('<Trackpoint>', '<Trackpoint><HeartRateBpm/></Trackpoint><Trackpoint>'),
  'a GeoJSON geometry': JSON.stringify({
    type: 'MultiLineString',
    coordinates: [positions.slice(0, 2), positions.slice(2)],
  }),
  'GeoJSON features': JSON.stringify({
    type: 'FeatureCollection',
    features: [null, { type: 'LineString', coordinates: positions }].map((geometry) => ({
      type: 'Feature',
      geometry,
    })),
  }),
};

for (const [name, content] of Object.entries(WITHOUT_NOTES))
  t.test(`reads ${name}`, async (t) => t.same(best(content), { line: LINE, notes: [] }));

const GUESSED = {
  'KML with commas between its points': kml(lineString(tuples(LINE, ','))),
  'the same with no heights': kml(lineString(tuples(LINE, ',\n', ''))),
  'the same with heights that could be latitudes': kml(lineString(tuples(LINE, ',', ',46.5'))),
  'the same in the mountains': kml(lineString(tuples(LINE, ',', ',1600'))),
  'KML with its spaces and commas swapped': kml(
    lineString(LINE.map(({ lat, lng }) => `${lng} ${lat}`).join(', ')),
  ),
  'KML with spaces only': kml(lineString(tuples(LINE).replaceAll(',', ' '))),
  'KML with decimal commas': kml(
    lineString(
      LINE.map(({ lat, lng }) => `${lng.toFixed(5)},${lat.toFixed(5)},0`)
        .join(' ')
        .replaceAll('.', ','),
    ),
  ),
  'a loose KML line beside a good one': kml(
    lineString(tuples(HALVES[0])) + lineString(tuples(HALVES[1], ',')),
  ),
  'GeoJSON with NaN and a last comma': `{"type":"LineString","speed":NaN,"coordinates":${JSON.stringify(positions)},}`,
  'a bracket in a name': gpx(trk('I <3 passes', LINE)),
  'points that are never closed': gpx(SEGMENTS).replaceAll('"/>', '">'),
};

for (const [name, content] of Object.entries(GUESSED))
  t.test(`reads ${name}, and says that it guessed`, async (t) =>
    t.same(best(content), { line: LINE, notes: ['repaired'] }),
  );

t.test('a file that breaks off is read up to its last whole point', async (t) => {
  const lastLng = String(LINE.at(-1).lng);
  for (const whole of [gpx(SEGMENTS), KML, tcx(`<Course>${tcxTrack(LINE)}</Course>`)]) {
    const { line, notes } = best(whole.slice(0, whole.lastIndexOf(lastLng) + 3));
    t.same([line, notes[0]], [LINE.slice(0, -1), 'cutOff']);
  }
});

t.test('says what is wrong with a file', async (t) => {
  const problems = {
    empty: ['', '\r\n'],
    unreadable: [
      'lat,lng',
      '<html><body>Log in</body></html>',
      '{"type":',
      'PK\x03\x04',
      gpx(SEGMENTS).slice(0, 150),
      `<gpx>${'<a>'.repeat(300)}`,
      zip({ 'doc.kml': KML }).slice(0, -30),
    ],
    noLine: [
      '{}',
      gpx(tags('wpt', LINE)),
      gpx(tags('wpt', LINE.slice(0, 1))),
      gpx(trk('', [LINE[0], LINE[0]])),
      zip({ 'photo.jpg': 'JFIF' }),
    ],
    offEarth: [
      '{"type":"LineString","coordinates":[[5e5,4e6],[6e5,4e6]]}',
      '{"type":"LineString","coordinates":[[8,47],[null,48]]}',
    ],
    onlyLink: [kml('<NetworkLink><Link><href>https://example.com/map.kml</href></Link></NetworkLink>')],
    fitFile: ['\x0e\x10\0\0\0\0\0\0.FIT\0\0'],
  };
  for (const [problem, contents] of Object.entries(problems))
    t.same(
      contents.map(best),
      contents.map(() => problem),
    );
});

t.test('an archive past its limits is refused, whatever its directory claims', async (t) => {
  const padding = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.png`, '']));
  t.same(best(zip({ ...padding(999), 'doc.kml': KML })).line, LINE);
  t.equal(best(zip({ ...padding(1000), 'doc.kml': KML })), 'archiveTooLarge');

  const swollen = KML.padEnd(40_000_001);
  const honest = Buffer.from(zip({ 'doc.kml': swollen }));
  const lying = Buffer.from(honest);
  for (const offset of [22, honest.lastIndexOf('PK\x01\x02') + 24]) lying.writeUInt32LE(KML.length, offset);
  t.same([honest, lying, gzipSync(swollen)].map(best), Array(3).fill('archiveTooLarge'));
});

t.test('a long recording is simplified, and keeps its ends and its bends', async (t) => {
  const coordinates = Array.from({ length: 200_000 }, (_, index) => [
    index / 20_000,
    45 + Math.sin(index / 500) / 10,
  ]);
  const { points } = read(JSON.stringify({ type: 'LineString', coordinates })).routes[0];
  t.ok(points.length <= 1500 && points.length > 500);
  t.same([points[0].lng, points.at(-1).lng], [0, coordinates.at(-1)[0]]);
  t.ok(Math.max(...points.map(({ lat }) => lat)) > 45.099);
});
