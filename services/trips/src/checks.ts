import { type ListChecks, storeCheck } from '@sweater-weather/platform/runtime/checks';
import { readSettings } from '@sweater-weather/platform/runtime/settings';
import { openTripStore } from './saved-trips/open-trip-store.ts';
import { Settings } from './settings.ts';

export const listChecks: ListChecks = async (environment) => {
  const settings = readSettings(Settings, environment);
  return [storeCheck('Saved trips', () => openTripStore(settings))];
};
