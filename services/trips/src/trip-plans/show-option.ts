import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import type { PlanAttributes, PlanBreak, PlanOption } from '@sweater-weather/contracts/public/trip-plans';
import type { Track } from '@sweater-weather/contracts/track';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import { localIso } from '@sweater-weather/geo/local-time';
import { round, showDistance, showSpeed, toMetresPerSecond, type Units } from '@sweater-weather/geo/units';
import { capitalised } from '@sweater-weather/messages/translator';
import { viaPhrase } from '../advice/phrases.ts';
import { optionReason } from '../advice/sentences.ts';
import { marginHours } from '../planning/margin.ts';
import type { Break } from '../planning/schedule.ts';
import { inputAsJson } from './plan-input.ts';
import type { Plan, PlannedOption } from './planner.ts';
import type { RouteData } from './route-data.ts';
import type { View } from './view.ts';

export const showVia = ({ via }: RouteData, view: View): string =>
  capitalised(viaPhrase(via, view, 'direct'));

export function showShape({ vertices }: Track): PlanAttributes['shape'] {
  return {
    type: 'LineString',
    coordinates: unwrapLine(vertices).map(({ lat, lng }) => [round(lng, 5), lat]),
  };
}

export function showBreak(
  { kind, mark: { place, position }, arriveAt, departAt }: Break,
  units: Units,
): PlanBreak {
  return {
    kind,
    place: place.name,
    lat: place.lat,
    lng: place.lng,
    arrive_at: localIso(arriveAt, place.timeZone),
    depart_at: localIso(departAt, place.timeZone),
    distance: showDistance(position.metres, units),
  };
}

export function showOption(
  { trip, route, advice }: PlannedOption,
  { input, now, route: askedRoute }: Plan,
  view: View,
): PlanOption {
  const { units, lang } = view;
  const { origin, destination } = trip.course;
  const departAt = localIso(trip.departAt, origin.timeZone);
  // An option has its own departure, and a request cannot have both.
  const { arrive_by, ...asked } = JSON.parse(inputAsJson(input)) as PlanInput;
  const { average_speed: speed, units: speedUnits = 'imperial' } = asked;
  return {
    depart_at: departAt,
    arrive_at: localIso(trip.arriveAt, destination.timeZone),
    risk: trip.risk,
    via: showVia(route, view),
    ...(route !== askedRoute && { shape: showShape(route.track) }),
    distance: showDistance(destination.position.metres, units),
    breaks: trip.breaks.map((each) => showBreak(each, units)),
    margin_hours: marginHours(trip, now),
    reason: optionReason(advice, { ...view, now }),
    input: {
      ...asked,
      ...(speed &&
        speedUnits !== units && { average_speed: showSpeed(toMetresPerSecond(speed, speedUnits), units) }),
      units,
      ...(lang && { lang }),
      depart_at: departAt,
      route: route.choice,
      breaks: trip.breaks.map(({ kind, mark: { place, position }, departAt: until }) => ({
        kind,
        place: place.name,
        route_metres: Math.round(position.metres),
        depart_at: localIso(until, place.timeZone),
      })),
    },
  };
}
