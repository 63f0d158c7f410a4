import { text } from 'node:stream/consumers';
import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { buildServer, PUBLIC_URL } from '@sweater-weather/platform/testing/service-kit';
import { createServer } from '../server.ts';

export const GOOD_KEY = 'sw_good';

/** The gateway before one server that plays all four services. `forwarded` lists the public requests that reached it. */
export async function gateway(
  t,
  { answer = (response) => response.end('{}'), environment = {}, clock = Date.now } = {},
) {
  const forwarded = [];
  const { url } = await localServer(t, async (request, response) => {
    const body = JSON.parse((await text(request)) || 'null');
    if (request.url.startsWith('/internal/')) {
      return sendReply(response, { body: { user: body.secret === GOOD_KEY ? { id: 'driver' } : null } });
    }
    forwarded.push({ url: request.url, headers: request.headers, body });
    answer(response);
  });
  const services = { LOCATION_URL: url, WEATHER_URL: url, TRIPS_URL: url, USERS_URL: url };
  const app = await buildServer(t, createServer, { PUBLIC_URL, ...services, ...environment }, clock);
  return { app, forwarded };
}
