import {
  PART_SETTINGS,
  PROVIDER_SETTINGS,
  REDIS_SETTINGS,
  SecondsSetting,
  UrlSetting,
} from '@sweater-weather/platform/settings';
import Type from 'typebox';

export const Settings = Type.Object({
  ...PART_SETTINGS,
  ...REDIS_SETTINGS,
  ...PROVIDER_SETTINGS,
  MAPQUEST_API_KEY: Type.String({ description: 'your key from https://developer.mapquest.com' }),
  MAPQUEST_BASE_URL: UrlSetting('https://www.mapquestapi.com'),
  GEOCODE_TTL_SECONDS: SecondsSetting(86_400),
});
