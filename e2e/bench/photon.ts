import { execFileSync } from 'node:child_process';
import { fold } from '@sweater-weather/gazetteer/format/fold';
import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { countryName } from '@sweater-weather/gazetteer/names';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { searchLikePhoton } from '@sweater-weather/sandbox/testing/photon-stand-in';
import fc from 'fast-check';
import { benchProduct, report } from './kit.ts';

const OTHER_NAMES = ['name:de', 'name:es', 'name:fr', 'name:it', 'alt_name', 'old_name', 'official_name'];
const KINDS = [
  'place',
  'natural',
  'tourism',
  'mountain_pass',
  'amenity',
  'shop',
  'leisure',
  'highway',
  'building',
];
const SAME_PLACE_METRES = 5000;

const syllables = fc.stringMatching(/^([bcdfghklmnprstvz][aeiou][lmnrst]?){3,4}$/);
const NONSENSE = {
  'Random letters': fc.stringMatching(/^[a-z]{6,12}$/),
  'Made-up words': syllables,
  'Made-up towns in a real state': fc
    .tuple(syllables, fc.constantFrom(' Falls, Ohio', ', New York', ' Springs, Texas'))
    .map((parts) => parts.join('')),
};

/** The extract's named places, as Photon would index them. Lines such as borders are no places. */
function readExtract(path) {
  const lines = execFileSync('osmium', ['export', path, '--output-format=geojsonseq'], {
    maxBuffer: 2 ** 30,
  });
  return String(lines)
    .split('\x1e')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
    .filter(({ properties }) => properties.name && KINDS.some((key) => properties[key]))
    .map(({ properties, geometry }) => {
      const [lng, lat] = geometry.coordinates.flat(3);
      const kind = KINDS.find((key) => properties[key]);
      return {
        names: [properties.name, ...OTHER_NAMES.flatMap((key) => properties[key] ?? [])],
        english: properties['name:en'],
        tag: `${kind}=${properties[kind]}`,
        at: [lat, lng],
        importance: kind === 'place' ? 0.5 : 0.2,
        address: { country: 'Andorra', countrycode: 'AD', ...(kind === 'highway' && { type: 'street' }) },
      };
    });
}

/** The world's towns give nonsense something to match. */
const worldTowns = () =>
  loadGazetteer()
    .townsOfAtLeast(1)
    .map(({ name, lat, lng, population, regionName, countryCode }) => ({
      names: [name],
      tag: 'place=town',
      at: [lat, lng],
      importance: Math.log10(population) / 8,
      address: {
        type: 'city',
        state: regionName ?? undefined,
        country: countryName(countryCode),
        countrycode: countryCode,
      },
    }));

/** Even a lenient search needs a word's first two letters right, so only such places are searched. */
function photonOf(run, places) {
  const startsIn = (text) =>
    new Set(
      fold(text)
        .split(' ')
        .map((word) => word.slice(0, 2)),
    );
  const starts = places.map(({ names, english = '' }) => startsIn([...names, english].join(' ')));
  return localServer(run, (_, reply, { searchParams }) => {
    const asked = [...startsIn(searchParams.get('q'))];
    const likely = places.filter((_, index) => asked.some((start) => starts[index].has(start)));
    sendReply(reply, {
      body: { features: searchLikePhoton(likely, searchParams.get('q'), searchParams.get('lang')) },
    });
  });
}

/** It needs `osmium`, and the path of an OpenStreetMap extract of Andorra in ANDORRA_EXTRACT. */
export async function photon(run) {
  const { ANDORRA_EXTRACT, RELEASED_COMMAND } = process.env;
  if (!ANDORRA_EXTRACT) return report('NOT RUN', 'set ANDORRA_EXTRACT to the path of andorra.osm.pbf');
  const andorra = readExtract(ANDORRA_EXTRACT);
  const { url } = await photonOf(run, [...andorra, ...worldTowns()]);
  const otherNames = new Map(
    andorra.flatMap(({ names: [own, ...others], english = own, at: [lat, lng] }) =>
      others.filter((name) => fold(name) !== fold(english)).map((name) => [name, { lat, lng }]),
    ),
  );

  const builds = {
    'This build': undefined,
    ...(RELEASED_COMMAND && { 'The release': [process.execPath, RELEASED_COMMAND] }),
  };
  for (const [build, command] of Object.entries(builds)) {
    const { api } = await benchProduct(run, {
      keys: false,
      command,
      settings: { PHOTON_BASE_URL: url, GEOCODERS: 'gazetteer,photon' },
    });
    async function tally(what, texts, counts) {
      const taken = [];
      for (const location of texts) {
        const { status, json, headers } = await api.get('geocode', { location });
        if (status !== 200 && status !== 404) throw new Error(`${location} got a ${status}`);
        if (status === 200 && counts(json.data[0].attributes, location)) taken.push(headers);
      }
      const silent = taken.filter((headers) => !headers['x-location-warning']).length;
      report(`${build}: ${what}`, `${taken.length} of ${texts.length}, ${silent} with no warning`);
    }
    await tally(
      'other names, found',
      [...otherNames.keys()],
      (place, name) => distanceMetres(place, otherNames.get(name)) < SAME_PLACE_METRES,
    );
    for (const [kind, texts] of Object.entries(NONSENSE))
      await tally(
        `${kind.toLowerCase()}, taken for a place`,
        fc.sample(texts, { seed: 27, numRuns: 100, unbiased: true }),
        () => true,
      );
  }
}
