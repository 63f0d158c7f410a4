import type { AppSettings } from '@sweater-weather/contracts/app-settings';
import { commaList } from '@sweater-weather/platform/runtime/settings';
import type { Static } from 'typebox';
import { DEFAULT_MAP_STYLES, type Settings } from '../settings.ts';
import { readOverlays } from './overlays.ts';

export interface WebAppSettings {
  app: AppSettings;
  /** Further origins that the style loads its tiles, fonts or sprites from. */
  mapOrigins: string[];
  /** Set in the demo, whose photos come from there. */
  sandboxUrl: string | undefined;
}

export function webAppSettings(settings: Static<typeof Settings>): WebAppSettings {
  const { MAP_STYLE_URL: light, SANDBOX_URL: sandboxUrl } = settings;
  const dark =
    settings.MAP_DARK_STYLE_URL ?? (light === DEFAULT_MAP_STYLES.light ? DEFAULT_MAP_STYLES.dark : light);
  return {
    app: {
      mapStyles: light === 'bundled' ? undefined : { light, dark },
      radarUrl: settings.RADAR_BASE_URL === 'off' ? undefined : settings.RADAR_BASE_URL.replace(/\/+$/, ''),
      overlays: readOverlays(settings.MAP_OVERLAYS),
      isDemo: sandboxUrl !== undefined,
    },
    mapOrigins: commaList(settings.MAP_ORIGINS),
    sandboxUrl,
  };
}
