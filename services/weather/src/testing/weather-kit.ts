import { localServer, sendReply } from '@sweater-weather/platform/testing/local-server';
import { buildServer, injectPublic } from '@sweater-weather/platform/testing/service-kit';
import { createServer } from '../server.ts';

export const PLACES = {
  newYork: {
    name: 'New York, NY',
    town: 'New York',
    regionName: 'New York',
    lat: 40.71,
    lng: -74.01,
    countryCode: 'US',
    timeZone: 'America/New_York',
  },
  mumbai: { name: 'Mumbai, India', lat: 19.07, lng: 72.88, countryCode: 'IN', timeZone: 'Asia/Kolkata' },
  tromso: { name: 'Tromsø, Norway', lat: 69.65, lng: 18.96, countryCode: 'NO', timeZone: 'Europe/Oslo' },
};

/** The service with the given settings, beside a location service that takes any text for `place`. */
export async function weatherService(t, { place = PLACES.newYork, environment, clock }) {
  const provenance = { sources: [], fetchedAt: clock(), freshUntil: Number.MAX_SAFE_INTEGER };
  const location = await localServer(t, (_, response) =>
    sendReply(response, { body: { results: [{ outcome: 'found', place, doubt: null, provenance }] } }),
  );
  const app = await buildServer(t, createServer, { LOCATION_URL: location.url, ...environment }, clock);
  const get = (path, query = '') => injectPublic(app, { url: `/api/v1/${path}?location=anywhere${query}` });
  return {
    app,
    get,
    /** The attributes, or the first error. */
    async forecast(query?) {
      const body = (await get('forecast', query)).json();
      return body.errors?.[0] ?? body.data.attributes;
    },
  };
}

export const onWeatherApiAt = (url) => ({
  WEATHERAPI_BASE_URL: url,
  WEATHER_API_KEY: 'test-key',
  WEATHER_PROVIDERS: 'weatherapi',
});
