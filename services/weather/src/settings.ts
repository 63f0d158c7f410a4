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
  LOCATION_URL: UrlSetting(),
  WEATHER_API_KEY: Type.String({ description: 'your key from https://www.weatherapi.com' }),
  WEATHERAPI_BASE_URL: UrlSetting('https://api.weatherapi.com'),
  FORECAST_TTL_SECONDS: SecondsSetting(600),
});
