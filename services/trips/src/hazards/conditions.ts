import type { HourSeries, RoadReading } from '@sweater-weather/contracts/hour-series';
import type { Weather } from '@sweater-weather/contracts/weather';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { WET_ROAD_HOURS } from '../hazards/thresholds.ts';

/** One forecast hour, with what fell in the hours before it. */
export interface RoadHour extends Pick<Weather, RoadReading | 'sky' | 'condition'> {
  recentPrecipitationMillimetres: number;
}

export const hourIndex = ({ startAt }: HourSeries, at: number): number =>
  Math.round((at - startAt) / HOUR_MS);

/** The forecast hour nearest to an instant, or null where there is none. */
export function hourAt(series: HourSeries | null, at: number): RoadHour | null {
  if (!series) return null;
  const index = hourIndex(series, at);
  const described = series.skies[series.skyIndex[index] ?? -1];
  if (!described) return null;

  const { readings } = series;
  let recentPrecipitationMillimetres = 0;
  for (let earlier = Math.max(0, index - WET_ROAD_HOURS); earlier < index; earlier++) {
    recentPrecipitationMillimetres += readings.precipitationMillimetres[earlier] ?? 0;
  }
  // Spelled out, since a loop over the names is several times slower.
  return {
    sky: described.sky,
    condition: described.condition,
    temperatureCelsius: readings.temperatureCelsius[index] ?? null,
    feelsLikeCelsius: readings.feelsLikeCelsius[index] ?? null,
    uvIndex: readings.uvIndex[index] ?? null,
    visibilityMetres: readings.visibilityMetres[index] ?? null,
    windMetresPerSecond: readings.windMetresPerSecond[index] ?? null,
    gustMetresPerSecond: readings.gustMetresPerSecond[index] ?? null,
    windFromDegrees: readings.windFromDegrees[index] ?? null,
    precipitationMillimetres: readings.precipitationMillimetres[index] ?? null,
    snowfallMillimetres: readings.snowfallMillimetres[index] ?? null,
    recentPrecipitationMillimetres,
  };
}
