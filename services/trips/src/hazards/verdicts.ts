import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { AIR_RULES } from './air-rules.ts';
import { type Conditions, conditionsAt, halfHourIndex } from './conditions.ts';
import { canBeRated } from './missing-readings.ts';
import { PRECIPITATION_RULES } from './precipitation-rules.ts';
import { type Driving, type Rule, worse } from './rule.ts';
import { type Level, NONE } from './thresholds.ts';

/** A place on a road, with its forecast. */
export interface ForecastPoint extends LatLng {
  /** Null where the route goes nowhere. */
  headingDegrees: number | null;
  series: HourSeries | null;
}

/** What half an hour's forecast means for a driver, before alerts and the sun, which go by the minute. */
export interface Verdict {
  level: Level;
  isKnown: boolean;
  showsSun: boolean;
}

export const RULES: Rule[] = [...PRECIPITATION_RULES, ...AIR_RULES];

const NO_FORECAST: Verdict = { level: NONE, isKnown: false, showsSun: false };
const SUNNY_SKIES = ['clear', 'partly-cloudy', 'haze', 'mist'];

function judge(conditions: Conditions | null, driving: Driving): Verdict {
  if (!conditions) return NO_FORECAST;
  let level: Level = NONE;
  for (const rule of RULES) level = worse(level, rule.level(conditions, driving));
  return { level, isKnown: canBeRated(conditions), showsSun: SUNNY_SKIES.includes(conditions.sky) };
}

// Replanning meets the same hours again, so their verdicts are cached for as long as the forecast is.
const cached = new WeakMap<HourSeries, Driving & { byHalfHour: (Verdict | undefined)[] }>();

export function verdictAt({ series, headingDegrees }: ForecastPoint, at: number, vehicle: Vehicle): Verdict {
  const index = series ? halfHourIndex(series, at) : -1;
  if (!series || index < 0 || index >= 2 * series.falling.length) return NO_FORECAST;

  let known = cached.get(series);
  if (known?.vehicle !== vehicle || known.headingDegrees !== headingDegrees) {
    known = { vehicle, headingDegrees, byHalfHour: new Array(2 * series.falling.length) };
    cached.set(series, known);
  }
  known.byHalfHour[index] ??= judge(conditionsAt(series, at), known);
  return known.byHalfHour[index];
}
