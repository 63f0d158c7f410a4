import { isTimeZone } from '@sweater-weather/geo/local-time';
import t from 'tap';
import { loadGazetteer } from './gazetteer.ts';
import { placeName } from './names.ts';

const gazetteer = loadGazetteer();
const nameOf = (town) => placeName({ ...town, city: town.name });
const suggestions = (text, limit) => gazetteer.suggest(text, limit).map(nameOf);

t.test('the data is loaded once', async (t) => {
  t.equal(loadGazetteer(), gazetteer);
});

t.test('suggestions', async (t) => {
  for (const [text, first] of [
    ['den', 'Denver, CO'],
    ['802', 'Denver, CO'],
    ['denver, co 80', 'Denver, CO'],
    ['portland,', 'Portland, OR'],
    ['portland, m', 'Portland, ME'],
    ['portland t', 'Portland, TX'],
    ['st l', 'St. Louis, MO'],
    ['lon', 'London, United Kingdom'],
    ['münch', 'Munich, Germany'],
    ['bend', 'Bend, OR'],
  ]) {
    t.same(suggestions(text, 1), [first], text);
  }
  t.equal(new Set(suggestions('s', 8)).size, 8);
  t.notOk(suggestions('b', 20).includes('Mumbai, India'), 'one letter does not reach an alias');
  for (const text of ['', ',', 'qwzxqwzx']) t.same(suggestions(text, 5), []);
  t.same(suggestions('__proto__', 5), suggestions('proto', 5));
});

t.test('the nearest town', async (t) => {
  const nearest = (lat, lng, options) => gazetteer.nearestTown({ lat, lng }, options);
  t.equal(nearest(39.74, -104.99).name, 'Denver');
  t.equal(nearest(42.33343, -71.04949).name, 'Boston', 'not the district of South Boston');
  t.equal(nearest(-16.8, -179.99, { withinMetres: 100_000 }).name, 'Labasa', 'over the date line');
  t.equal(nearest(39.64, -106.37, { minPopulation: 600_000 }).name, 'Denver');
  t.equal(nearest(30, -40, { withinMetres: 100_000 }), null);
  t.equal(nearest(39.74, -104.99, { minPopulation: 1e9 }), null);
});

t.test('time zones', async (t) => {
  for (const [lat, lng, country, zone] of [
    [31.7587, -106.4869, 'US', 'America/Denver'], // El Paso
    [31.7, -106.32, 'US', 'America/Denver'], // Ysleta, on the river
    [31.74, -106.485, 'MX', 'America/Ciudad_Juarez'],
    [39.1031, -84.512, 'US', 'America/New_York'], // Cincinnati
    [41.5934, -87.3464, null, 'America/Chicago'], // Gary
    [19.076, 72.8777, 'IN', 'Asia/Kolkata'],
    [30, -40, null, 'Etc/GMT+3'],
  ]) {
    t.equal(gazetteer.timeZoneAt({ lat, lng }, country), zone);
  }
  const zones = new Set(gazetteer.townsOfAtLeast(0).map(({ timeZone }) => timeZone));
  t.same(
    [...zones].filter((zone) => !isTimeZone(zone)),
    [],
    'Node knows the zone of every town',
  );
});

t.test('towns by size', async (t) => {
  const populations = gazetteer.townsOfAtLeast(5_000_000).map(({ population }) => population);
  t.ok(populations.length > 20 && populations.at(-1) >= 5_000_000);
  t.same(
    populations,
    populations.toSorted((a, b) => b - a),
  );
});
