import Type, { type Static } from 'typebox';
import { Instant, Nullable } from './schema.ts';
import { Weather } from './weather.ts';

export const ROAD_READINGS = [
  'temperatureCelsius',
  'feelsLikeCelsius',
  'uvIndex',
  'visibilityMetres',
  'windMetresPerSecond',
  'gustMetresPerSecond',
  'windFromDegrees',
  'precipitationMillimetres',
  'snowfallMillimetres',
] as const;
export type RoadReading = (typeof ROAD_READINGS)[number];

const Column = Type.Array(Nullable(Type.Number()));

/** Hour after hour at one point, in columns: a plan needs 30,000 hours, which as objects would be ten times the size. */
export const HourSeries = Type.Object({
  startAt: Instant,
  /** Each sky that occurs, once. */
  skies: Type.Array(Type.Pick(Weather, ['sky', 'condition'])),
  /** For each hour, an index into `skies`; null for an hour with no forecast. */
  skyIndex: Column,
  readings: Type.Unsafe<Record<RoadReading, (number | null)[]>>(Type.Record(Type.String(), Column)),
});
export type HourSeries = Static<typeof HourSeries>;
