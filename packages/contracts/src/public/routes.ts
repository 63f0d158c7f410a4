import type { PublicRoute } from '../route.ts';
import { logIn, signUp } from './accounts.ts';
import { getBackground } from './backgrounds.ts';
import { getForecast } from './forecast.ts';
import { geocode, geocodeMany, suggestPlaces } from './places.ts';
import { createRoadTrip } from './road-trip.ts';

/** The whole public API, in the order of its documentation. The gateway passes on nothing else. */
export const PUBLIC_ROUTES: readonly PublicRoute[] = [
  getForecast,
  signUp,
  logIn,
  createRoadTrip,
  getBackground,
  suggestPlaces,
  geocode,
  geocodeMany,
];
