import type { RoadSpan } from '@sweater-weather/contracts/internal/alerts';
import { doubtWarnings } from '@sweater-weather/location-client/doubts';
import { conditionsAt } from '../hazards/conditions.ts';
import { type MissingReading, missingReadings } from '../hazards/missing-readings.ts';
import { WET_ROAD_HOURS } from '../hazards/thresholds.ts';
import { countOf, listOf, type Words } from '../hazards/words.ts';
import { endOfTrack, ferryAt } from '../planning/along-track.ts';
import { nearestPoint } from '../planning/route-points.ts';
import type { TimedPoint } from '../planning/schedule.ts';
import { drivingWarnings } from './driving-warnings.ts';
import type { Plan } from './planner.ts';
import type { RouteData } from './route-data.ts';

/** Closer than this, a road reaches a place for all a driver cares. */
const FAR_FROM_ROAD_METRES = 1000;
const MAX_GAPS_NAMED = 3;

const READING_NAMES: Record<Exclude<MissingReading, 'earlier_hours'>, string> = {
  temperature: 'temperature',
  sky: 'sky condition',
  precipitation: 'precipitation',
  wind: 'wind',
  gusts: 'gusts',
  visibility: 'visibility',
};

function forecastWarnings(timedPoints: TimedPoint[]): (string | false)[] {
  const fetched = timedPoints.filter(({ point }) => point.series);
  const covered = fetched
    .flatMap(({ point, at }) => conditionsAt(point.series, at) ?? [])
    .map(missingReadings);
  const [failed, uncovered] = [timedPoints.length - fetched.length, fetched.length - covered.length];
  const partial = covered
    .map((missing) => missing.filter((reading) => reading !== 'earlier_hours'))
    .filter((missing) => missing.length > 0);
  const lacking = [...new Set(partial.flat())].map((reading) => READING_NAMES[reading]);
  const mayBeWet = covered.filter((missing) => missing.includes('earlier_hours')).length;
  return [
    failed > 0 &&
      `The forecast could not be fetched for ${countOf(failed, 'point')}, so the risk there is unknown.`,
    uncovered > 0 &&
      `There is no forecast for the time when you pass ${countOf(uncovered, 'point')}, so the risk there is unknown.`,
    partial.length > 0 &&
      `The forecast is missing ${listOf(lacking)} at ${countOf(partial.length, 'point')}, so it may miss a hazard there.`,
    mayBeWet > 0 &&
      `It is freezing at ${countOf(mayBeWet, 'point')} where what fell in the earlier ${WET_ROAD_HOURS} hours is unknown, so ice is possible.`,
  ];
}

function describeSpans({ track, points }: RouteData, spans: RoadSpan[]): string {
  const named = spans.slice(0, MAX_GAPS_NAMED).map(({ fromMetres, toMetres }) => {
    const [from, to] = [fromMetres, toMetres].map((metres) => nearestPoint(points, metres).place.name);
    if (fromMetres <= 0 && toMetres >= endOfTrack(track).metres) return 'the whole route';
    return from === to ? `the road near ${from}` : `the road from ${from} to ${to}`;
  });
  const more = spans.length - named.length;
  return listOf([...new Set(named), ...(more > 0 ? [`${more} more`] : [])]);
}

function alertWarnings({ route, asked }: Plan): (string | false)[] {
  const isAtSea = ({ fromMetres, toMetres }: RoadSpan): boolean => {
    const ferry = ferryAt(route.track, (fromMetres + toMetres) / 2);
    return ferry !== undefined && ferry.from.metres <= fromMetres && toMetres <= ferry.to.metres;
  };
  const gaps = route.alertGaps.filter((gap) => !isAtSea(gap));
  const failed = gaps.filter(({ reason }) => reason === 'failed');
  const uncovered = gaps.filter(({ reason }) => reason === 'no_source');
  const met = new Set(asked.timedPoints.flatMap(({ alerts }) => alerts));
  const approximate = route.alerts.filter(({ alert, isApproximate }) => isApproximate && met.has(alert));
  const events = [...new Set(approximate.map(({ alert }) => `the ${alert.event}`))];
  return [
    failed.length > 0 && `Official alerts could not be fetched for ${describeSpans(route, failed)}.`,
    uncovered.length > 0 && `We have no source of official alerts for ${describeSpans(route, uncovered)}.`,
    events.length > 0 &&
      `We matched ${listOf(events)} by county, so less of the road may be affected than is shown.`,
  ];
}

function routeWarnings({ route: { track }, waypoints }: Plan, words: Words): (string | false)[] {
  return [
    track.unavoided.length > 0 && `The route may still use ${listOf(track.unavoided)}.`,
    track.ferries.length > 0 &&
      'The times assume that a ferry leaves as you reach it. Check its timetable, and that it sails in this weather.',
    ...waypoints.map(({ place }, index) => {
      const metres = track.offRoadMetres[index] ?? 0;
      return (
        metres >= FAR_FROM_ROAD_METRES && `The road ends ${words.distance(metres)} short of ${place.name}.`
      );
    }),
  ];
}

/** What a plan does not know, and where it departs from what was asked. */
export function planWarnings(plan: Plan, words: Words): string[] {
  const warnings = [
    ...doubtWarnings(plan.waypoints),
    ...forecastWarnings(plan.asked.timedPoints),
    plan.provenance.sources.some(({ id }) => id === 'met-norway') &&
      'Part of this forecast is from MET Norway, which does not tell of freezing rain, hail, blowing snow or visibility, nor of gusts outside northern Europe.',
    ...alertWarnings(plan),
    plan.provenance.isStale && 'A provider could not be reached, so some of this is an older copy.',
    ...routeWarnings(plan, words),
    ...drivingWarnings(plan),
    plan.lacksOtherRoutes && 'We could not check every other route, so there may be a way round the weather.',
  ];
  return [...new Set(warnings)].filter((warning) => warning !== false);
}
