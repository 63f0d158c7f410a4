import t from 'tap';
import { hoursSinceNow, planner } from './testing/planner.ts';

const TRIP = { origin: 'Denver, CO', destination: 'Chicago, IL', max_drive_hours_per_day: 8, vehical: 'car' };
const ENGLISH = /\b(the|and|near|snow|Snow|hours?|Leave|Overcast|through|feels|visibility)\b|[{}]|undefined/;

const { api, driver, sandbox, plan } = await planner(t, {
  weather: ({ lng }, at) =>
    lng > -101 && lng < -99 && hoursSinceNow(at) < 10
      ? { sky: 'heavy-snow', temperatureCelsius: -7.5, snowfallMillimetres: 30, precipitationMillimetres: 3 }
      : { temperatureCelsius: 4, feelsLikeCelsius: 2, precipitationProbabilityPercent: 20 },
});

const sentencesOf = ({ options, best_departure, stretches, points, pack, warnings, via }) => [
  ...[...options, best_departure, ...stretches, ...pack, ...points.flatMap(({ hazards }) => hazards)].map(
    ({ reason }) => reason,
  ),
  ...points.map(({ weather }) => weather.condition),
  ...warnings,
  via,
];

for (const [lang, heavySnow] of Object.entries({
  es: 'Nevada intensa',
  fr: 'Fortes chutes de neige',
  de: 'Starker Schneefall',
})) {
  t.test(`lang=${lang} changes every sentence of a plan, and none of its facts`, async (t) => {
    const [english, translated] = [await plan(TRIP), await plan({ ...TRIP, lang })];
    t.same(
      sentencesOf(translated).filter((sentence) => ENGLISH.test(sentence)),
      [],
    );
    t.match(translated.stretches[0], { name: heavySnow, reason: /-7,5 °C/ });
    const factsOf = ({ options }) =>
      options.map(({ depart_at, arrive_at, risk }) => [depart_at, arrive_at, risk]);
    t.same(factsOf(translated), factsOf(english));
    t.equal(translated.options[0].input.lang, lang);
  });
}

t.test('lang works in any query, and Accept-Language changes nothing', async (t) => {
  const ends = { origin: 'Denver, CO', destination: 'Pueblo, CO' };
  t.equal((await api.forecast('Denver, CO', { lang: 'DE' })).attributes.current_weather.condition, 'Bedeckt');
  t.equal(
    (await driver.send('POST', 'road_trip?lang=fr', ends)).attributes.weather_at_eta.condition,
    'Couvert',
  );
  const { attributes } = await driver.send('POST', 'road_trip', ends, { 'accept-language': 'fr' });
  t.equal(attributes.weather_at_eta.condition, 'Overcast');
  t.match((await api.forecast('Denver, CO', { lang: 'it' })).error, {
    status: '400',
    detail: /en, es, fr, de/,
  });
});

t.test('units=uk has °C and mm with miles and mph', async (t) => {
  const [uk, metric, imperial] = await Promise.all(
    ['uk', 'metric', 'imperial'].map((units) => plan({ ...TRIP, units })),
  );
  const snowy = ({ points }) => points.find(({ weather }) => weather.snowfall > 0).weather;
  const { wind_speed, wind_gust, visibility } = snowy(imperial);
  t.same(snowy(uk), { ...snowy(metric), wind_speed, wind_gust, visibility });
  t.equal(uk.distance, imperial.distance);
});

t.test('the next 24 hours start with the present one, and run past midnight', async (t) => {
  sandbox.setWeather((_, at) => ({
    temperatureCelsius: hoursSinceNow(at),
    precipitationProbabilityPercent: 40,
    windMetresPerSecond: 5,
  }));
  const { hours } = (await api.get('hourly_forecast', { location: 'Boise, ID', units: 'metric' })).attributes;
  t.same(
    hours.map(({ temperature }) => temperature),
    [...Array(24).keys()],
  );
  t.has(hours[0], { at: '2027-01-15T09:00:00-07:00', wind_speed: 18, precipitation_probability: 40 });
  t.equal(hours[23].at, '2027-01-16T08:00:00-07:00');
});

t.test('reasons give times on the clock that was asked for', async (t) => {
  const { vehical, ...trip } = TRIP;
  const [usual, twelve] = [await plan(trip), await plan({ ...trip, clock: '12h' })];
  t.match(usual.options[0].reason, / at \d\d:\d\d\b(?!\s[AP]M)/);
  t.match(twelve.options[0].reason, / at \d\d?:\d\d\s[AP]M/);
  t.notMatch(twelve.options[0].reason, /\d:\d\d(?!\s[AP]M)/);
  t.same(twelve.warnings, usual.warnings);

  const { id } = (await driver.send('POST', 'trips', { ...trip, name: 'East' })).json.data;
  const saved = await driver.send('GET', `trips/${id}?clock=12h`);
  t.equal(saved.attributes.plan.options[0].reason, twelve.options[0].reason);
});
