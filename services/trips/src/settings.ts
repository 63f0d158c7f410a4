import { SERVER_SETTINGS, STORE_SETTINGS, UrlSetting } from '@sweater-weather/platform/runtime/settings';
import Type from 'typebox';

export const Settings = Type.Object({
  ...SERVER_SETTINGS,
  ...STORE_SETTINGS,
  LOCATION_URL: UrlSetting(),
  WEATHER_URL: UrlSetting(),
  PLAN_MAX_POINTS: Type.Integer({
    minimum: 2,
    maximum: 400,
    default: 100,
    description: 'a whole number from 2 to 400',
  }),
});
