import { PART_SETTINGS, UrlSetting } from '@sweater-weather/platform/settings';
import Type from 'typebox';

const ORIGIN = String.raw`https?://[^/,\s]+`;

export const Settings = Type.Object({
  ...PART_SETTINGS,
  PUBLIC_URL: Type.Optional(UrlSetting()),
  LOCATION_URL: UrlSetting(),
  WEATHER_URL: UrlSetting(),
  TRIPS_URL: UrlSetting(),
  USERS_URL: UrlSetting(),
  CORS_ORIGINS: Type.Optional(
    Type.String({
      pattern: String.raw`^${ORIGIN}(\s*,\s*${ORIGIN})*$`,
      description: 'a comma list of origins, such as https://app.example.com, with no path',
    }),
  ),
});
