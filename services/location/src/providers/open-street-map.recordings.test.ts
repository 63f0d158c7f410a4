import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import { injectPublic } from '@sweater-weather/platform/testing/service-kit';
import { readRecording, recordingNames } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { locationService } from '../testing/location-kit.ts';

const UNKNOWN = { code: 'unknown_location' };

const GEOCODES = {
  photon: {
    'no-match': ['qwzx', UNKNOWN],
    'reverse-city-layer': [
      '52.51644,13.3889',
      { name: 'Berlin, Germany', city: 'Berlin', quality: 'city', lng: 13.3989367 },
    ],
    'reverse-poi': [
      '52,10',
      { name: 'Lamspringe, Germany', street: 'Evensener Dorfstraße', postcode: '31195', quality: 'landmark' },
    ],
    'search-paris': [
      'Paris',
      { name: 'Paris, France', lat: 48.8588897, postcode: null, time_zone: 'Europe/Paris' },
    ],
    'search-paris-biased-to-texas': [
      'Paris, TX',
      { name: 'Paris, TX', state: 'TX', county: 'Lamar', lat: 33.6617962 },
    ],
  },
  nominatim: {
    'reverse-munich-landmark': [
      '48.1368,11.577',
      { name: 'Munich, Germany', street: '15 Marienplatz', state: 'Bavaria', country: 'DE' },
    ],
    'reverse-washington': [
      '38.9,-77.037',
      { name: 'Washington, DC', street: 'H Street Northwest', state: 'DC', postcode: '20006' },
    ],
    'search-no-country': ['Italia stream', { name: '-62.17462,-58.51555', city: null, country: null }],
    'search-no-match': ['qwzx', UNKNOWN],
    'search-paris': ['Paris', { name: 'Paris, France', quality: 'city', lat: 48.8534951, lng: 2.3483915 }],
    'search-postcode-90210': ['90210', { name: 'Beverly Hills, CA', quality: 'postcode', postcode: '90210' }],
  },
};

const DRIVES = {
  'berlin-three-stops-polyline6': { drive: { driveSeconds: 630.7, distanceMetres: 4731.8 } },
  'error-invalid-query': { status: '502', code: 'provider_error' },
  'error-no-route': { drive: null },
  'short-with-node-annotations': { drive: { driveSeconds: 106.8, distanceMetres: 133.5 } },
  'ukraine-343km-three-stops': { drive: { driveSeconds: 17_540.6 } },
};

async function replaying(t, provider, name, settings) {
  const { url } = await fixedServer(t, readRecording(`${provider}/${name}`).response);
  return locationService(t, { [`${provider.toUpperCase()}_BASE_URL`]: url, ...settings });
}

for (const [provider, cases] of Object.entries(GEOCODES)) {
  t.test(provider, async (t) => {
    t.same(Object.keys(cases).sort(), recordingNames(provider));
    for (const [name, [location, expected]] of Object.entries(cases)) {
      const { app } = await replaying(t, provider, name, { GEOCODERS: provider });
      const { data, errors } = (
        await injectPublic(app, { url: '/api/v1/geocode', query: { location } })
      ).json();
      t.hasStrict(data?.[0].attributes ?? errors[0], expected, name);
    }
  });
}

t.test('a hit that looks nothing like the text is no match', async (t) => {
  const service = await replaying(t, 'photon', 'search-paris', { GEOCODERS: 'photon' });
  t.same(await service.find('NonExistentCity'), { outcome: 'unknown' });
  t.equal((await service.find('Pariss')).place.name, 'Paris, France');
});

t.test('osrm', async (t) => {
  t.same(Object.keys(DRIVES), recordingNames('osrm'));
  for (const [name, expected] of Object.entries(DRIVES)) {
    const service = await replaying(t, 'osrm', name, {});
    t.hasStrict(await service.drive({ lat: 1, lng: 1 }, { lat: 2, lng: 2 }), expected, name);
  }
});
