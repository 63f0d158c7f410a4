import {
  KeySetting,
  ListSetting,
  PROVIDER_SETTINGS,
  REDIS_SETTINGS,
  SERVER_SETTINGS,
  SecondsSetting,
  UrlOrWordSetting,
  UrlSetting,
} from '@sweater-weather/platform/runtime/settings';
import Type, { type Static } from 'typebox';

const TileUrl = Type.Optional(
  Type.String({
    pattern: String.raw`^https?://[^/{\s]+/(?=.*\{z\})(?=.*\{x\})(?=.*\{y\})\S+$`,
    description: 'an http:// or https:// address with {z}, {x} and {y} after its host',
  }),
);

export const Settings = Type.Object({
  ...SERVER_SETTINGS,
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
  OSRM_SPEED_FACTOR: Type.Optional(
    Type.Number({ minimum: 0.5, maximum: 2, description: 'a number from 0.5 to 2' }),
  ),
  TERRARIUM_BASE_URL: UrlSetting('https://s3.amazonaws.com/elevation-tiles-prod'),
  // The public server's terms require permission for automated collection: see docs/maps.md.
  OPENFREEMAP_BASE_URL: UrlOrWordSetting('https://tiles.openfreemap.org', 'bundled'),
  MARKER_ICON_DIR: Type.Optional(Type.String({ description: 'the path of a folder' })),
  MAP_TILE_URL: TileUrl,
  SAT_TILE_URL: TileUrl,
  HYB_TILE_URL: TileUrl,
  TILE_CREDIT: Type.String({ default: '© OpenStreetMap contributors', description: 'a line of text' }),
  GEOCODE_TTL_SECONDS: SecondsSetting(86_400),
});
export type Settings = Static<typeof Settings>;
