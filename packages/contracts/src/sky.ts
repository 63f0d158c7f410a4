import { StringEnum } from './schema.ts';

/** Our own words for the weather. Each adapter maps its provider's codes to these. */
export const SKIES = [
  'clear',
  'partly-cloudy',
  'cloudy',
  'overcast',
  'mist',
  'fog',
  'freezing-fog',
  'haze',
  'smoke',
  'dust',
  'dust-storm',
  'drizzle',
  'light-rain',
  'rain',
  'heavy-rain',
  'freezing-drizzle',
  'freezing-rain',
  'heavy-freezing-rain',
  'sleet',
  'light-snow',
  'snow',
  'heavy-snow',
  'blowing-snow',
  'blizzard',
  'thunder',
  'thunder-snow',
  'hail',
  'unknown',
] as const;

export type Sky = (typeof SKIES)[number];
export const Sky = StringEnum(SKIES);

const DRY_SKIES: Sky[] = [
  'clear',
  'partly-cloudy',
  'cloudy',
  'overcast',
  'mist',
  'fog',
  'freezing-fog',
  'haze',
  'smoke',
  'dust',
  'dust-storm',
  'unknown',
];

/** Whether a sky names precipitation or a storm, which providers report for an hour rather than an instant. */
export const isFalling = (sky: Sky): boolean => !DRY_SKIES.includes(sky);

/** Where the gateway serves the picture of a sky. */
export function iconPath(sky: Sky, isDay: boolean): string {
  return `/icons/${sky}-${isDay ? 'day' : 'night'}.png`;
}
