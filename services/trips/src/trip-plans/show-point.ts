import type { Vehicle } from '@sweater-weather/contracts/public/plan-input';
import type { Hazard, PlanPoint } from '@sweater-weather/contracts/public/trip-plans';
import { iconPath } from '@sweater-weather/contracts/sky';
import { localIso } from '@sweater-weather/geo/local-time';
import { sunAt } from '@sweater-weather/geo/sun';
import {
  round,
  showDistance,
  showPrecipitation,
  showSpeed,
  showTemperature,
  type Units,
} from '@sweater-weather/geo/units';
import { findingsAt, type RatedFinding } from '../hazards/assess.ts';
import { type Conditions, conditionsAt } from '../hazards/conditions.ts';
import { RISK_BY_LEVEL } from '../hazards/ranks.ts';
import type { Words } from '../hazards/words.ts';
import type { TimedPoint } from '../planning/schedule.ts';

export interface View {
  units: Units;
  publicUrl: string;
}

export function showHazard({ kind, level, name, details }: RatedFinding): Hazard {
  const subject = name.replace(/^(an?|the) /, '');
  const numbers = details.filter((detail) => detail !== null).join(', ');
  return {
    kind,
    level: RISK_BY_LEVEL[level],
    reason: `${subject.charAt(0).toUpperCase()}${subject.slice(1)}${numbers && `: ${numbers}`}`,
  };
}

function showWeather(hour: Conditions, daylight: boolean, { units, publicUrl }: View): PlanPoint['weather'] {
  return {
    temperature: showTemperature(hour.temperatureCelsius, units),
    feels_like: showTemperature(hour.feelsLikeCelsius, units),
    condition: hour.condition,
    icon: publicUrl + iconPath(hour.sky, daylight),
    wind_speed: showSpeed(hour.windMetresPerSecond, units),
    wind_gust: showSpeed(hour.gustMetresPerSecond, units),
    wind_direction: hour.windFromDegrees,
    precipitation: showPrecipitation(hour.precipitationMillimetres, units),
    precipitation_probability: hour.precipitationProbabilityPercent,
    snowfall: showPrecipitation(hour.snowfallMillimetres, units),
    visibility: showDistance(hour.visibilityMetres, units),
  };
}

export function showPoint(timedPoint: TimedPoint, vehicle: Vehicle, words: Words, view: View): PlanPoint {
  const { point, at } = timedPoint;
  const hour = conditionsAt(point.series, at);
  const daylight = sunAt(point, at).altitude > 0;
  return {
    kind: point.kind,
    lat: round(point.lat, 5),
    lng: round(point.lng, 5),
    place: point.place.name,
    at: localIso(at, point.place.timeZone),
    distance: showDistance(point.metres, view.units),
    daylight,
    weather: hour && showWeather(hour, daylight, view),
    hazards: findingsAt(timedPoint, vehicle, words).map(showHazard),
    risk: timedPoint.risk,
  };
}
