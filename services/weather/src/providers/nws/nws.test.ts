import { findAlerts } from '@sweater-weather/contracts/internal/weather';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { injectCall } from '@sweater-weather/platform/testing/service-kit';
import t from 'tap';
import { weatherService } from '../../testing/weather-kit.ts';

const times = { effective: '2027-01-15T04:00:00-06:00', expires: '2027-01-15T12:00:00-06:00' };
const features = [
  {
    id: 'a',
    event: 'Blizzard Warning',
    severity: 'Extreme',
    ...times,
    onset: '2027-01-15T09:00:00-06:00',
    ends: '2027-01-16T06:00:00-06:00',
  },
  { id: 'b', event: 'Special Weather Statement', severity: 'Novel', ...times, onset: null, ends: null },
  { id: 'c', event: 'Wind Advisory', messageType: 'Cancel' },
].map((properties) => ({ geometry: null, properties }));

const REPLIES = {
  38.9: { body: { features } },
  51: { status: 400, body: {} },
  40: { status: 500, body: '' },
};

t.test('tells alerts, no alerts and no answer apart', async (t) => {
  const { url } = await localServer(t, (_, response, { searchParams }) =>
    sendReply(response, REPLIES[searchParams.get('point').split(',')[0]]),
  );
  const { app } = await weatherService(t, { environment: { NWS_BASE_URL: url }, clock: Date.now });
  const points = [
    { lat: 38.879173, lng: -99.326772 },
    { lat: 51, lng: 0 },
    { lat: 40, lng: -100 },
  ];
  const [hays, abroad, failed] = (await injectCall(app, findAlerts, { points })).json().alerts;

  t.same(
    hays.map(({ id, severity, startsAt, endsAt }) => [id, severity, startsAt, endsAt]),
    [
      ['a', 'extreme', Date.parse('2027-01-15T15:00Z'), Date.parse('2027-01-16T12:00Z')],
      ['b', 'unknown', Date.parse('2027-01-15T10:00Z'), Date.parse('2027-01-15T18:00Z')],
    ],
  );
  t.strictSame([abroad, failed], [[], null]);
});
