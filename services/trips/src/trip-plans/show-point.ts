import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Hazard, PlanPoint } from '@sweater-weather/contracts/public/trip-plans';
import { showHourWeather } from '@sweater-weather/contracts/show-hour-weather';
import { localIso } from '@sweater-weather/geo/local-time';
import { sunAt } from '@sweater-weather/geo/sun';
import { round, showDistance } from '@sweater-weather/geo/units';
import type { Messages } from '@sweater-weather/messages/api';
import { capitalised } from '@sweater-weather/messages/translator';
import { findingsAt, type RatedFinding } from '../hazards/assess.ts';
import { conditionsAt } from '../hazards/conditions.ts';
import { RISK_BY_LEVEL } from '../hazards/ranks.ts';
import type { HazardName } from '../hazards/rule.ts';
import type { TimedPoint } from '../planning/schedule.ts';
import type { View } from './view.ts';

export const showHazardName = ({ name, event = '' }: HazardName, { t }: Messages): string =>
  capitalised(t(`hazard.${name}`, { event }));

export function showHazard(finding: RatedFinding, messages: Messages): Hazard {
  const name = showHazardName(finding, messages);
  const details = finding.details.filter((detail) => detail !== null).join(', ');
  return {
    kind: finding.kind,
    level: RISK_BY_LEVEL[finding.level],
    reason: details ? messages.t('detail.reason', { name, details }) : name,
  };
}

export function showPoint(timedPoint: TimedPoint, vehicle: Vehicle, view: View): PlanPoint {
  const { point, at } = timedPoint;
  const hour = conditionsAt(point.series, at);
  const daylight = sunAt(point, at).altitude > 0;
  return {
    kind: point.kind,
    lat: round(point.lat, 5),
    lng: round(point.lng, 5),
    place: point.place.name,
    at: localIso(at, point.place.timeZone),
    time_zone: point.place.timeZone,
    distance: showDistance(point.metres, view.units),
    daylight,
    weather: hour && showHourWeather({ ...hour, condition: view.condition(hour) }, daylight, view),
    hazards: findingsAt(timedPoint, vehicle, view).map((finding) => showHazard(finding, view)),
    risk: timedPoint.risk,
  };
}
