import type { Alert } from '@sweater-weather/contracts/alert';
import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import { angleBetween } from '@sweater-weather/geo/geometry';
import { type Sun, sunAt } from '@sweater-weather/geo/sun';
import { alertLevel } from './alert-level.ts';
import { conditionsAt } from './conditions.ts';
import { RISK_BY_LEVEL } from './ranks.ts';
import { type Finding, worse } from './rule.ts';
import { DARK_BELOW_DEGREES, type Level, LOW, LOW_SUN, MODERATE, NONE } from './thresholds.ts';
import { type ForecastPoint, RULES, type Verdict, verdictsOf } from './verdicts.ts';
import type { Words } from './words.ts';

export type RatedFinding = Finding & { level: Exclude<Level, 0> };

/** A driver at a point: when, and with which official alerts in force on its road. */
export interface Visit {
  point: ForecastPoint;
  at: number;
  alerts: Alert[];
}

function lightHazard(
  { altitude, azimuth }: Sun,
  { headingDegrees }: ForecastPoint,
  { showsSun }: Verdict,
): 'darkness' | 'low_sun' | null {
  if (altitude < DARK_BELOW_DEGREES) return 'darkness';
  if (!showsSun || altitude < 0 || altitude > LOW_SUN.altitudeDegrees || headingDegrees === null) return null;
  return angleBetween(azimuth, headingDegrees) <= LOW_SUN.offHeadingDegrees ? 'low_sun' : null;
}

/** The risk of passing a point at an instant. */
export function riskAt({ point, at, alerts }: Visit, vehicle: Vehicle): Risk {
  const verdict = verdictsOf(point, vehicle)(at);
  let { level } = verdict;
  for (const alert of alerts) level = worse(level, alertLevel(alert));

  if (level < MODERATE && !verdict.isKnown) return 'unknown';
  // The sun is the costly part, and it only ever adds a low hazard.
  if (level === NONE && lightHazard(sunAt(point, at), point, verdict)) return 'low';
  return RISK_BY_LEVEL[level];
}

function lightFindings(point: ForecastPoint, at: number, vehicle: Vehicle, { t }: Words): RatedFinding[] {
  const sun = sunAt(point, at);
  const kind = lightHazard(sun, point, verdictsOf(point, vehicle)(at));
  if (!kind) return [];
  const position = t(kind === 'darkness' ? 'detail.sunBelow' : 'detail.sunAbove', {
    degrees: Math.abs(Math.round(sun.altitude)),
  });
  return [{ kind, level: LOW, name: kind, details: [position] }];
}

/** The same judgement as `riskAt`, hazard by hazard and in words, worst first. */
export function findingsAt({ point, at, alerts }: Visit, vehicle: Vehicle, words: Words): RatedFinding[] {
  const hour = conditionsAt(point.series, at);
  const driving = { vehicle, headingDegrees: point.headingDegrees };
  const ofWeather = RULES.flatMap((rule) => {
    const level = hour ? rule.level(hour, driving) : NONE;
    return hour && level !== NONE ? { ...rule.describe(hour, words, level, driving), level } : [];
  });
  const ofAlerts = alerts.flatMap((alert): RatedFinding | [] => {
    const level = alertLevel(alert);
    return level === NONE
      ? []
      : { kind: 'alert', name: 'alert', event: alert.event, details: [alert.headline], level };
  });
  return [...ofWeather, ...ofAlerts, ...lightFindings(point, at, vehicle, words)].sort(
    (first, second) => second.level - first.level,
  );
}
