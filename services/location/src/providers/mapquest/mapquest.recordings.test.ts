import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import { readRecording, recordingNames } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { locationService, onMapQuestAt } from '../../testing/location-kit.ts';

async function replaying(t, name) {
  const server = await fixedServer(t, readRecording(name).response);
  return locationService(t, onMapQuestAt(server.url));
}

const found = (name, lat, timeZone) => ({ outcome: 'found', place: { name, lat, timeZone } });
const UNKNOWN = { outcome: 'unknown' };
const KEY_REFUSED = { status: '502', code: 'provider_key_refused' };
const FAILED = { status: '502', code: 'provider_error' };

const GEOCODES = {
  'ambiguous-boulder': ['Boulder', found('Boulder, CO', 40.01574, 'America/Denver')],
  cancun: ['Cancun, Mexico', found('Cancún, Mexico', 21.13245, 'America/Cancun')],
  chicago: ['Chicago,IL', found('Chicago, IL', 41.88425, 'America/Chicago')],
  cincinnati: ['cincinnati,oh', found('Cincinnati, OH', 39.10713, 'America/New_York')],
  denver: ['denver,co', found('Denver, CO', 39.74001, 'America/Denver')],
  'denver-2020-format': ['denver,co', found('Denver, CO', 39.738453, 'America/Denver')],
  'empty-body-200': ['denver,co', { status: '502', code: 'provider_bad_reply' }],
  'empty-location-2021': ['x', UNKNOWN],
  'gibberish-fallback-2021': ['NOTAREALPLACE', UNKNOWN],
  'gibberish-fallback-2023': ['NonExistentCity', UNKNOWN],
  'gibberish-matches-street-peru': ['Butterjam', UNKNOWN],
  honolulu: ['honolulu,hi', found('Honolulu, HI', 21.30493, 'Pacific/Honolulu')],
  'india-country-level': ['India', found('India', 28.63097, 'Asia/Kolkata')],
  'london-uk': ['London, UK', found('London, United Kingdom', 51.50643, 'Europe/London')],
  'missing-key-401': ['cincinnati,oh', KEY_REFUSED],
  'misspelt-cincinatti': ['cincinatti,oh', found('Cincinnati, OH', 39.10713, 'America/New_York')],
  'misspelt-first-hit-colombia': ['cinncinati,oh', found('Cincinnati, OH', 39.10713, 'America/New_York')],
  'misspelt-no-state-philippines': ['cincinatti', UNKNOWN],
  moscow: ['Moscow,RU', found('Moscow, Russia', 55.75696, 'Europe/Moscow')],
  'new-york-no-state': ['New York', found('New York, NY', 40.71453, 'America/New_York')],
  reverse: ['W Colfax Ave, Denver, CO', found('Denver, CO', 39.74001, 'America/Denver')],
  'tokyo-state-level': ['tokyo,JP', found('Tokyo, Japan', 35.69393, 'Asia/Tokyo')],
  'washington-dc': ['Washington, DC', found('Washington, DC', 38.89037, 'America/New_York')],
};

const lasting = (driveSeconds) => ({ drive: { driveSeconds } });
const NO_ROAD = { drive: null };

// We send coordinates, so the replies to misspelt or nonsense text are just routes, or none.
const DIRECTIONS = {
  'bad-key-401': KEY_REFUSED,
  'cincinnati-chicago-spec-044045': lasting(16_845),
  'denver-chicago': lasting(49_257),
  'denver-orlando-25h': lasting(90_644),
  'denver-pueblo': lasting(5917),
  'empty-destination-611': FAILED,
  'geocode-failed-500': FAILED,
  'gibberish-destination-routed-2021': lasting(20_164),
  'gibberish-origin-402': NO_ROAD,
  'honolulu-402': NO_ROAD,
  'malformed-location-400': FAILED,
  'misspelt-origin-402': NO_ROAD,
  'nonsense-destination-routed': lasting(42_300),
  'ny-la': lasting(140_539),
  'ny-la-2021': lasting(146_071),
  'ny-london-402': NO_ROAD,
  'ny-panama-city': lasting(274_698),
  'post-las-vegas-miami': lasting(127_053),
  'prudhoe-panama-realtime-minus1': lasting(480_619),
  'realtime-10000000': lasting(66_267),
  'same-origin-destination': lasting(0),
  'street-addresses': lasting(516),
  'unable-to-calculate-602': NO_ROAD,
};

t.test('geocoding', async (t) => {
  t.same(Object.keys(GEOCODES).sort(), recordingNames('mapquest-geocode'));
  for (const [name, [text, expected]] of Object.entries(GEOCODES)) {
    await t.test(name, async (t) =>
      t.hasStrict(await (await replaying(t, `mapquest-geocode/${name}`)).find(text), expected),
    );
  }
});

t.test('directions', async (t) => {
  t.same(Object.keys(DIRECTIONS).sort(), recordingNames('mapquest-directions'));
  for (const [name, expected] of Object.entries(DIRECTIONS)) {
    await t.test(name, async (t) => {
      const service = await replaying(t, `mapquest-directions/${name}`);
      t.hasStrict(await service.drive({ lat: 1, lng: 1 }, { lat: 2, lng: 2 }), expected);
    });
  }
});
