import type { PublicRoute } from '../route.ts';
import * as accounts from './accounts.ts';
import * as admin from './admin.ts';
import { getBackground } from './backgrounds.ts';
import { getForecast } from './forecast.ts';
import { geocode, geocodeMany, suggestPlaces } from './places.ts';
import { createRoadTrip } from './road-trip.ts';

/** The whole public API, in the order of its documentation. The gateway passes on nothing else. */
export const PUBLIC_ROUTES: readonly PublicRoute[] = [
  getForecast,
  getBackground,
  createRoadTrip,
  suggestPlaces,
  geocode,
  geocodeMany,
  accounts.signUp,
  accounts.logIn,
  accounts.logOut,
  accounts.getProfile,
  accounts.changeProfile,
  accounts.deleteAccount,
  accounts.replaceApiKey,
  accounts.requestPasswordReset,
  accounts.resetPassword,
  admin.listUsers,
  admin.getUser,
  admin.changeUser,
  admin.deleteUser,
];
