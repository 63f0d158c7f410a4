import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import t from 'tap';
import { locationService } from '../../testing/location-kit.ts';

const NEW_YORK = { lat: 40.71, lng: -74.01 };
const LONDON = { lat: 51.51, lng: -0.13 };

const ok = (snapMetres) => ({
  body: {
    code: 'Ok',
    waypoints: [{ distance: snapMetres }, { distance: 3 }],
    routes: [
      {
        duration: 80_000,
        distance: 2e6,
        geometry: '_p~iF~ps|U_ulLnnqC',
        legs: [{ duration: 80_000, distance: 2e6 }],
      },
    ],
  },
});

async function driveWhen(t, replyTo) {
  const server = await localServer(t, (_, response, url) => sendReply(response, replyTo(url)));
  const service = await locationService(t, { OSRM_BASE_URL: server.url, UNMETERED_PROVIDERS: 'osrm' });
  return { ...(await service.drive(NEW_YORK, LONDON)), requests: server.requests };
}

t.test('an Ok that moved a point across an ocean is no route', async (t) => {
  const { drive, requests } = await driveWhen(t, () => ok(5_400_000));
  t.equal(drive, null);
  t.equal(requests[0].pathname, '/route/v1/driving/-74.010000,40.710000;-0.130000,51.510000');
  t.equal(requests[0].searchParams.get('radiuses'), '10000;10000');
});

t.test('a server that refuses the radius is asked again without it', async (t) => {
  const refusal = { status: 400, body: { code: 'InvalidOptions' } };
  const { drive } = await driveWhen(t, ({ searchParams }) =>
    searchParams.has('radiuses') ? refusal : ok(40),
  );
  t.equal(drive.driveSeconds, 80_000);
});
