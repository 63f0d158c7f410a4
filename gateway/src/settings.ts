import {
  REDIS_SETTINGS,
  SERVER_SETTINGS,
  UrlOrWordSetting,
  UrlSetting,
} from '@sweater-weather/platform/runtime/settings';
import Type from 'typebox';
import { TRUST_PROXY_FORMS } from './rate-limits/client-address.ts';

const ORIGIN = String.raw`https?://[\w.-]+(:\d{1,5})?`;

const Origins = Type.Optional(
  Type.String({
    pattern: String.raw`^${ORIGIN}(\s*,\s*${ORIGIN})*$`,
    description: 'a comma list of origins, such as https://app.example.com, with no path',
  }),
);

export const DEFAULT_MAP_STYLES = {
  light: 'https://tiles.openfreemap.org/styles/liberty',
  dark: 'https://tiles.openfreemap.org/styles/dark',
};

export const Settings = Type.Object({
  ...SERVER_SETTINGS,
  ...REDIS_SETTINGS,
  RATE_LIMIT_PER_MINUTE: Type.Integer({
    minimum: 0,
    default: 600,
    description: 'a whole number, or 0 for no limits',
  }),
  GUEST_PLANS_PER_HOUR: Type.Integer({
    minimum: 0,
    default: 20,
    description: 'a whole number, or 0 to refuse guests',
  }),
  MAX_REQUESTS_UNDER_WAY: Type.Integer({ minimum: 1, default: 256, description: 'a whole number from 1 up' }),
  TRUST_PROXY: Type.Optional(Type.String({ description: TRUST_PROXY_FORMS })),
  PUBLIC_URL: Type.Optional(UrlSetting()),
  LOCATION_URL: UrlSetting(),
  WEATHER_URL: UrlSetting(),
  TRIPS_URL: UrlSetting(),
  USERS_URL: UrlSetting(),
  CORS_ORIGINS: Origins,
  MAP_STYLE_URL: Type.String({
    pattern: `^(bundled|${ORIGIN}/\\S*)$`,
    default: DEFAULT_MAP_STYLES.light,
    description: 'the address of a MapLibre style, or the word bundled',
  }),
  MAP_DARK_STYLE_URL: Type.Optional(UrlSetting()),
  MAP_OVERLAYS: Type.String({ default: '[]', description: 'a JSON list of overlays' }),
  RADAR_BASE_URL: UrlOrWordSetting('https://mesonet.agron.iastate.edu', 'off'),
  MAP_ORIGINS: Origins,
  // The demo sets this itself.
  SANDBOX_URL: Type.Optional(UrlSetting()),
});
