import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Checkpoint } from '../planning/course.ts';
import { hourAt, hourIndex, type RoadHour } from '../planning/road-hour.ts';
import { AIR_RULES } from './air-rules.ts';
import { PRECIPITATION_RULES } from './precipitation-rules.ts';
import { type Driving, type Rule, worse } from './rule.ts';
import { type Level, NONE } from './thresholds.ts';

/** What one forecast hour means for a driver, before alerts and the sun, which go by the minute. */
export interface Verdict {
  level: Level;
  isKnown: boolean;
  showsSun: boolean;
}

export const RULES: Rule[] = [...PRECIPITATION_RULES, ...AIR_RULES];

const NO_FORECAST: Verdict = { level: NONE, isKnown: false, showsSun: false };
const SUNNY_SKIES = ['clear', 'partly-cloudy', 'haze', 'mist'];

function judge(hour: RoadHour | null, driving: Driving): Verdict {
  if (!hour) return NO_FORECAST;
  let level: Level = NONE;
  for (const rule of RULES) level = worse(level, rule.level(hour, driving));
  return {
    level,
    isKnown: hour.temperatureCelsius !== null && hour.sky !== 'unknown',
    showsSun: SUNNY_SKIES.includes(hour.sky),
  };
}

// Replanning meets the same hours again, so their verdicts are kept for as long as the forecast is.
const judged = new WeakMap<HourSeries, Driving & { byHour: (Verdict | undefined)[] }>();

export function verdictAt({ series, headingDegrees }: Checkpoint, at: number, vehicle: Vehicle): Verdict {
  const index = series ? hourIndex(series, at) : -1;
  if (!series || index < 0 || index >= series.skyIndex.length) return NO_FORECAST;

  let known = judged.get(series);
  if (known?.vehicle !== vehicle || known.headingDegrees !== headingDegrees) {
    known = { vehicle, headingDegrees, byHour: new Array(series.skyIndex.length) };
    judged.set(series, known);
  }
  known.byHour[index] ??= judge(hourAt(series, at), known);
  return known.byHour[index];
}
