import { openProviderContext } from '@sweater-weather/platform/providers/provider-context';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { basics, testClock } from '@sweater-weather/platform/testing/service-kit';
import { readRecording, recordingNames } from '@sweater-weather/platform/testing/suite-inputs';
import t from 'tap';
import { metNorway } from './met-norway.ts';
import { describeSymbol } from './symbols.ts';

async function replay(t, name, status = 200) {
  const { response } = readRecording(`met-norway/${name}`);
  const { timeseries } = response.body.properties;
  const [lng, lat] = response.body.geometry.coordinates;
  const sent = [];
  const server = await localServer(t, ({ headers }, reply) => {
    sent.push(headers['if-modified-since']);
    for (const [header, value] of Object.entries(response.headers ?? {})) reply.setHeader(header, value);
    return headers['if-modified-since']
      ? reply.writeHead(304).end()
      : sendReply(reply, { status, body: response.body });
  });
  const clock = testClock(timeseries[0].time);
  const provider = metNorway(await openProviderContext({}, clock, basics.logger), server.url);
  const fetchOne = async () =>
    (await provider.fetchForecasts([{ lat: lat + 0.000_012, lng }], 'place')).value[0];
  return { timeseries, fetchOne, sent, clock, server };
}

for (const name of recordingNames('met-norway')) {
  t.test(`${name}: every step is read, and each period starts at its time`, async (t) => {
    const { timeseries, fetchOne } = await replay(t, name);
    const { hours, days } = await fetchOne();
    const hourAt = (time) => hours.find(({ at }) => at === Date.parse(time));
    t.same(
      timeseries.map(({ time }) => [
        hourAt(time).instant.temperatureCelsius,
        hourAt(time).interval.gustMetresPerSecond,
      ]),
      timeseries.map(({ data: { instant } }) => [
        instant.details.air_temperature,
        instant.details.wind_speed_of_gust ?? null,
      ]),
    );
    const hourly = timeseries.filter(({ data }) => data.next_1_hours);
    t.same(
      hourly.map(({ time }) => hourAt(time).interval.precipitationMillimetres),
      hourly.map(({ data }) => data.next_1_hours.details.precipitation_amount),
    );
    t.ok(hours.slice(0, -1).every(({ drySky, falling }) => drySky || falling));
    t.ok(
      hours.every(
        ({ at, instant }, index) =>
          at === hours[0].at + index * 3_600_000 && instant.visibilityMetres === null,
      ),
    );
    t.ok(days.slice(1, 5).every(({ minCelsius, maxCelsius }) => minCelsius < maxCelsius));
  });
}

t.test("London's sun is the almanac's, and a low that is past is unknown", async (t) => {
  const { timeZone, days } = await (await replay(t, 'london-complete-2020', 203)).fetchOne();
  const [{ sunriseAt, sunsetAt, minCelsius }] = days;
  t.same([timeZone, minCelsius], ['Europe/London', null]);
  t.ok(Math.abs(sunriseAt - Date.parse('2020-07-20T05:07+01:00')) <= 120_000);
  t.ok(Math.abs(sunsetAt - Date.parse('2020-07-20T21:05+01:00')) <= 120_000);
});

t.test('keeps to its terms: four decimals, no call before Expires, and then If-Modified-Since', async (t) => {
  const { fetchOne, sent, clock, server } = await replay(t, 'london-complete-2020');
  const first = await fetchOne();
  clock.advance(31 * 60_000);
  await fetchOne();
  t.same([sent, server.requests[0].searchParams.get('lat')], [[undefined], '51.5000']);
  clock.advance(60_000);
  t.same(await fetchOne(), first);
  t.same(sent, [undefined, 'Mon, 20 Jul 2020 11:44:31 GMT']);
});

t.test('reads the misspelt symbols too', async (t) => {
  const symbols = [
    'lightssleetshowersandthunder_day',
    'lightssnowshowersandthunder_night',
    'heavysnow',
    'rainandthunder',
    'constructor',
  ];
  t.same(
    symbols.map((code) => describeSymbol(code)?.sky),
    ['sleet', 'thunder-snow', 'heavy-snow', 'thunder', undefined],
  );
});
