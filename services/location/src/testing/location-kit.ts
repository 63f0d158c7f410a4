import { findDrive, findPlaces, findTrack } from '@sweater-weather/contracts/internal/location';
import { buildServer, injectCall } from '@sweater-weather/platform/testing/service-kit';
import { createServer } from '../server.ts';

/** The service with the given settings. `find`, `drive` and `track` give the answer, or the first error. */
export async function locationService(t, environment, clock?) {
  const app = await buildServer(t, createServer, environment, clock);
  async function call(contract, request) {
    const body = (await injectCall(app, contract, request)).json();
    return body.errors?.[0] ?? body;
  }
  return {
    app,
    call,
    find: async (location) => {
      const reply = await call(findPlaces, { locations: [location] });
      return reply.results?.[0] ?? reply;
    },
    drive: (origin, destination) => call(findDrive, { origin, destination }),
    track: (waypoints, avoid = []) => call(findTrack, { waypoints, avoid }),
  };
}

export const onMapQuestAt = (url) => ({
  MAPQUEST_BASE_URL: url,
  MAPQUEST_API_KEY: 'test-key',
  GEOCODERS: 'mapquest',
  ROUTERS: 'mapquest',
});
