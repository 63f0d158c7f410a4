import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { AIR_RULES } from './air-rules.ts';
import { type Conditions, conditionsAt, halfHourIndex } from './conditions.ts';
import { canBeRated } from './missing-readings.ts';
import { PRECIPITATION_RULES } from './precipitation-rules.ts';
import { RANK, type Rank, rankOfLevel } from './ranks.ts';
import { type Driving, type Rule, worse } from './rule.ts';
import { FULL_SPEED, type SpeedFactors, speedFactors } from './slowdown.ts';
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
  rank: Rank;
  showsSun: boolean;
  speedFactors: SpeedFactors;
}

export const RULES: Rule[] = [...PRECIPITATION_RULES, ...AIR_RULES];

const NO_FORECAST: Verdict = {
  level: NONE,
  isKnown: false,
  rank: RANK.unknown,
  showsSun: false,
  speedFactors: FULL_SPEED,
};
const SUNNY_SKIES = ['clear', 'partly-cloudy', 'haze', 'mist'];

function judge(conditions: Conditions | null, driving: Driving): Verdict {
  if (!conditions) return NO_FORECAST;
  let level: Level = NONE;
  for (const rule of RULES) level = worse(level, rule.level(conditions, driving));
  const isKnown = canBeRated(conditions);
  return {
    level,
    isKnown,
    rank: rankOfLevel(level, isKnown),
    showsSun: SUNNY_SKIES.includes(conditions.sky),
    speedFactors: speedFactors(conditions),
  };
}

export type VerdictAt = (at: number) => Verdict;

// Replanning meets the same hours again, so their verdicts are cached for as long as the forecast is.
const cached = new WeakMap<HourSeries, Driving & { verdictAt: VerdictAt }>();

/** A point's verdict for any instant. Each half hour is judged once, when it is first asked for. */
export function verdictsOf({ series, headingDegrees }: ForecastPoint, vehicle: Vehicle): VerdictAt {
  if (!series) return () => NO_FORECAST;
  const known = cached.get(series);
  if (known?.vehicle === vehicle && known.headingDegrees === headingDegrees) return known.verdictAt;

  const driving = { vehicle, headingDegrees };
  const byHalfHour = new Array<Verdict | undefined>(2 * series.falling.length).fill(undefined);
  const verdictAt: VerdictAt = (at) => {
    const index = halfHourIndex(series, at);
    if (index < 0 || index >= byHalfHour.length) return NO_FORECAST;
    byHalfHour[index] ??= judge(conditionsAt(series, at), driving);
    return byHalfHour[index];
  };
  cached.set(series, { ...driving, verdictAt });
  return verdictAt;
}
