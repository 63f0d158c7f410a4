import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { locationService, onMapQuestAt } from '../testing/location-kit.ts';

function hit(code, city, state, country, lat = 39.1, lng = -84.5) {
  return {
    geocodeQualityCode: `${code}XAX`,
    adminArea5: city,
    adminArea3: state,
    adminArea1: country,
    latLng: { lat, lng },
  };
}

/** The name that a text is given when MapQuest answers with these hits. */
async function nameOf(t, text, ...locations) {
  const server = await fixedServer(t, { body: { info: { statuscode: 0 }, results: [{ locations }] } });
  const answer = await (await locationService(t, onMapQuestAt(server.url))).find(text);
  return answer.place?.name ?? answer.outcome;
}

t.test('nonsense is not taken for a country, a state or a street', async (t) => {
  t.equal(await nameOf(t, 'NonExistentCity', hit('A1', '', '', 'US', 38.89, -77.03)), 'unknown');
  t.equal(await nameOf(t, 'Qwzx, France', hit('A1', '', '', 'FR', 48.8, 2.3)), 'unknown');
  t.equal(await nameOf(t, 'Qwzx, OH', hit('A3', '', 'OH', 'US')), 'unknown');
  t.equal(await nameOf(t, 'Impossible Route', hit('B1', 'Roseburg', 'OR', 'US')), 'unknown');
});

t.test('a real country, state or state-level city is found', async (t) => {
  t.equal(await nameOf(t, 'India', hit('A1', '', '', 'IN', 28.63, 77.21)), 'India');
  t.equal(await nameOf(t, 'Ohio', hit('A3', '', 'OH', 'US', 40.3, -82.7)), 'Ohio, United States');
  t.equal(await nameOf(t, 'tokyo,JP', hit('A3', '', '', 'JP', 35.69, 139.75)), 'Tokyo, Japan');
  t.equal(
    await nameOf(t, 'Washington, DC', hit('A5', 'Washington', 'DC', 'US', 38.89, -77.03)),
    'Washington, DC',
  );
});

t.test('the state or country that was given beats the first hit', async (t) => {
  const [colombia, ohio] = [
    hit('A6', 'Santa Marta', '', 'CO', 11.1, -74.1),
    hit('A5', 'Cincinnati', 'OH', 'US'),
  ];
  for (const text of ['cinncinati,oh', 'cinncinati, Ohio 45202', 'cinncinati, OH, USA']) {
    t.equal(await nameOf(t, text, colombia, ohio), 'Cincinnati, OH');
  }
  t.equal(await nameOf(t, 'cinncinati,ky', colombia, ohio), 'unknown');
});

t.test("an address's city is not mistaken for a state", async (t) => {
  t.equal(
    await nameOf(t, '1600 Pennsylvania Ave, Washington', hit('P1', 'Washington', 'DC', 'US', 38.9, -77.04)),
    'Washington, DC',
  );
});

t.test('a town gets its everyday English name', async (t) => {
  const panama = hit('A5', 'Ciudad de Panamá', 'PA-8', 'PA', 8.95, -79.53);
  t.equal(await nameOf(t, 'Panama City, Panama', panama), 'Panama City, Panama');
});

t.test('coordinates stay where they are, and must be on Earth', async (t) => {
  t.equal(await nameOf(t, '39.74, -104.99'), 'Denver, CO');
  t.equal(await nameOf(t, '0,-30'), '0,-30');
  for (const text of ['91,0', '0,181', ' - ', ',']) t.equal(await nameOf(t, text), 'malformed', text);
});
