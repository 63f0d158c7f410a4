import {
  KeySetting,
  ListSetting,
  PART_SETTINGS,
  PROVIDER_SETTINGS,
  REDIS_SETTINGS,
  SecondsSetting,
  UrlSetting,
} from '@sweater-weather/platform/settings';
import Type, { type Static } from 'typebox';

export const Settings = Type.Object({
  ...PART_SETTINGS,
  ...REDIS_SETTINGS,
  ...PROVIDER_SETTINGS,
  // Nominatim is never a default. Read https://operations.osmfoundation.org/policies/nominatim/ before naming it.
  GEOCODERS: ListSetting(['mapquest', 'gazetteer', 'photon', 'nominatim']),
  ROUTERS: ListSetting(['mapquest', 'osrm']),
  MAPQUEST_API_KEY: KeySetting,
  MAPQUEST_BASE_URL: UrlSetting('https://www.mapquestapi.com'),
  PHOTON_BASE_URL: UrlSetting('https://photon.komoot.io'),
  NOMINATIM_BASE_URL: UrlSetting('https://nominatim.openstreetmap.org'),
  OSRM_BASE_URL: UrlSetting('https://router.project-osrm.org'),
  GEOCODE_TTL_SECONDS: SecondsSetting(86_400),
});
export type Settings = Static<typeof Settings>;
