import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import type { Alert } from '@sweater-weather/contracts/weather';
import { angleBetween } from '@sweater-weather/geo/geometry';
import { type Sun, sunAt } from '@sweater-weather/geo/sun';
import type { Checkpoint } from '../planning/course.ts';
import { hourAt } from '../planning/road-hour.ts';
import type { Words } from '../planning/words.ts';
import { type Finding, worse } from './rule.ts';
import {
  DARK_BELOW_DEGREES,
  LEVEL_BY_ALERT_EVENT,
  LEVEL_BY_ALERT_SEVERITY,
  type Level,
  LOW,
  LOW_SUN,
  MODERATE,
  NONE,
} from './thresholds.ts';
import { RULES, type Verdict, verdictAt } from './verdicts.ts';

export type RatedFinding = Finding & { level: Exclude<Level, 0> };

export const RISK_BY_LEVEL = ['none', 'low', 'moderate', 'high', 'severe'] as const;

/** From best to worst. Not knowing is worse than anything good, and a known danger is still the thing to tell. */
export const RISK_RANKS: Record<Risk, number> = {
  none: 0,
  low: 1,
  unknown: 2,
  moderate: 3,
  high: 4,
  severe: 5,
};

export function isInForce({ startsAt, endsAt }: Alert, at: number): boolean {
  return (startsAt === null || startsAt <= at) && (endsAt === null || at < endsAt);
}

function alertLevel({ event, severity }: Alert): Level {
  return (
    LEVEL_BY_ALERT_EVENT.find(([events]) => events.test(event))?.[1] ?? LEVEL_BY_ALERT_SEVERITY[severity]
  );
}

function lightHazard(
  { altitude, azimuth }: Sun,
  { headingDegrees }: Checkpoint,
  { showsSun }: Verdict,
): 'darkness' | 'low_sun' | null {
  if (altitude < DARK_BELOW_DEGREES) return 'darkness';
  if (!showsSun || altitude < 0 || altitude > LOW_SUN.altitudeDegrees || headingDegrees === null) return null;
  return angleBetween(azimuth, headingDegrees) <= LOW_SUN.offHeadingDegrees ? 'low_sun' : null;
}

/** The risk of passing a checkpoint at an instant. */
export function riskAt(checkpoint: Checkpoint, at: number, vehicle: Vehicle): Risk {
  const verdict = verdictAt(checkpoint, at, vehicle);
  let { level } = verdict;
  for (const alert of checkpoint.alerts) if (isInForce(alert, at)) level = worse(level, alertLevel(alert));

  if (level < MODERATE && !verdict.isKnown) return 'unknown';
  // The sun is the costly part, and it only ever adds a low hazard.
  if (level === NONE && lightHazard(sunAt(checkpoint, at), checkpoint, verdict)) return 'low';
  return RISK_BY_LEVEL[level];
}

function lightFindings(checkpoint: Checkpoint, at: number, vehicle: Vehicle): RatedFinding[] {
  const sun = sunAt(checkpoint, at);
  const kind = lightHazard(sun, checkpoint, verdictAt(checkpoint, at, vehicle));
  if (!kind) return [];
  const position = `the sun is ${Math.abs(Math.round(sun.altitude))}° ${kind === 'darkness' ? 'below' : 'above'} the horizon`;
  return [
    {
      kind,
      level: LOW,
      name: kind === 'darkness' ? 'darkness' : 'low sun in your eyes',
      details: [position],
    },
  ];
}

/** The same judgement as `riskAt`, hazard by hazard and in words, worst first. */
export function findingsAt(
  checkpoint: Checkpoint,
  at: number,
  vehicle: Vehicle,
  words: Words,
): RatedFinding[] {
  const hour = hourAt(checkpoint.series, at);
  const driving = { vehicle, headingDegrees: checkpoint.headingDegrees };
  const ofWeather = RULES.flatMap((rule) => {
    const level = hour ? rule.level(hour, driving) : NONE;
    return hour && level !== NONE ? { ...rule.describe(hour, words, level, driving), level } : [];
  });
  const ofAlerts = checkpoint.alerts.flatMap((alert) => {
    const level = isInForce(alert, at) ? alertLevel(alert) : NONE;
    return level === NONE
      ? []
      : { kind: 'alert' as const, name: `the ${alert.event}`, details: [alert.headline], level };
  });
  return [...ofWeather, ...ofAlerts, ...lightFindings(checkpoint, at, vehicle)].sort(
    (first, second) => second.level - first.level,
  );
}
