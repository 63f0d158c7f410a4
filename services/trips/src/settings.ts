import { PART_SETTINGS, UrlSetting } from '@sweater-weather/platform/settings';
import Type from 'typebox';

export const Settings = Type.Object({
  ...PART_SETTINGS,
  LOCATION_URL: UrlSetting(),
  WEATHER_URL: UrlSetting(),
});
