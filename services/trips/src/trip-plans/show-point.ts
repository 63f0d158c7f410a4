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
import { findingsAt, type RatedFinding, RISK_BY_LEVEL, riskAt } from '../hazards/assess.ts';
import { hourAt, type RoadHour } from '../planning/road-hour.ts';
import type { Schedule } from '../planning/schedule.ts';
import type { Words } from '../planning/words.ts';

export interface View {
  units: Units;
  publicUrl: string;
}

function showHazard({ kind, level, name, details }: RatedFinding): Hazard {
  const subject = name.replace(/^(an?|the) /, '');
  const numbers = details.filter((detail) => detail !== null).join(', ');
  return {
    kind,
    level: RISK_BY_LEVEL[level],
    reason: `${subject.charAt(0).toUpperCase()}${subject.slice(1)}${numbers && `: ${numbers}`}`,
  };
}

function showWeather(hour: RoadHour, daylight: boolean, { units, publicUrl }: View): PlanPoint['weather'] {
  return {
    temperature: showTemperature(hour.temperatureCelsius, units),
    feels_like: showTemperature(hour.feelsLikeCelsius, units),
    condition: hour.condition,
    icon: publicUrl + iconPath(hour.sky, daylight),
    wind_speed: showSpeed(hour.windMetresPerSecond, units),
    wind_gust: showSpeed(hour.gustMetresPerSecond, units),
    wind_direction: hour.windFromDegrees,
    precipitation: showPrecipitation(hour.precipitationMillimetres, units),
    snowfall: showPrecipitation(hour.snowfallMillimetres, units),
    visibility: showDistance(hour.visibilityMetres, units),
  };
}

export function showPoint(
  { checkpoint, at }: Schedule['passes'][number],
  vehicle: Vehicle,
  words: Words,
  view: View,
): PlanPoint {
  const hour = hourAt(checkpoint.series, at);
  const daylight = sunAt(checkpoint, at).altitude > 0;
  return {
    kind: checkpoint.kind,
    lat: round(checkpoint.lat, 5),
    lng: round(checkpoint.lng, 5),
    place: checkpoint.place.name,
    at: localIso(at, checkpoint.place.timeZone),
    distance: showDistance(checkpoint.metres, view.units),
    daylight,
    weather: hour && showWeather(hour, daylight, view),
    hazards: findingsAt(checkpoint, at, vehicle, words).map(showHazard),
    risk: riskAt(checkpoint, at, vehicle),
  };
}
