import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';
import type { Track } from '@sweater-weather/contracts/track';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import { localIso } from '@sweater-weather/geo/local-time';
import { round, showDistance } from '@sweater-weather/geo/units';
import { wordsIn } from '../hazards/words.ts';
import { endOfTrack } from '../planning/along-track.ts';
import type { Departure } from '../planning/departures.ts';
import { whatToPack } from '../planning/pack.ts';
import { nearestPoint } from '../planning/route-points.ts';
import { timeOfLeaving } from '../planning/schedule.ts';
import { imageUrl } from './image-url.ts';
import type { Plan } from './planner.ts';
import { showPoint, type View } from './show-point.ts';
import { planWarnings } from './warnings.ts';
import { destinationOf } from './waypoints.ts';

function showShape({ vertices }: Track): PlanAttributes['shape'] {
  return {
    type: 'LineString',
    coordinates: unwrapLine(vertices).map(({ lat, lng }) => [round(lng, 5), lat]),
  };
}

function showAlerts({ timedPoints }: Departure): PlanAttributes['alerts'] {
  const met = new Map<string, PlanAttributes['alerts'][number]>();
  for (const { point, alerts } of timedPoints) {
    const { name, timeZone } = point.place;
    const local = (instant: number | null): string | null =>
      instant === null ? null : localIso(instant, timeZone);
    for (const { id, event, headline, instruction, sender, severity, startsAt, endsAt } of alerts) {
      if (met.has(id)) continue;
      const text = { event, headline, instruction, sender, severity };
      met.set(id, { ...text, place: name, starts_at: local(startsAt), ends_at: local(endsAt) });
    }
  }
  return [...met.values()];
}

function showFerries({ route, asked }: Plan, { units }: View): PlanAttributes['ferries'] {
  return route.track.ferries.map(({ name, from, to }) => {
    const [start, end] = [
      nearestPoint(route.points, from.metres).place,
      nearestPoint(route.points, to.metres).place,
    ];
    const departAt = timeOfLeaving(asked, from.seconds);
    const crossingSeconds = Math.round(to.seconds) - Math.round(from.seconds);
    return {
      name: name ?? `Ferry from ${start.name} to ${end.name}`,
      from: start.name,
      to: end.name,
      depart_at: localIso(departAt, start.timeZone),
      arrive_at: localIso(departAt + crossingSeconds * 1000, end.timeZone),
      crossing_seconds: crossingSeconds,
      distance: showDistance(from.metres, units),
    };
  });
}

/** Applies each place's clock and the caller's units. */
export function showPlan(plan: Plan, view: View): PlanAttributes {
  const { waypoints, route, vehicle, asked, departures, best, reason } = plan;
  const [origin, destination] = [waypoints[0].place, destinationOf(waypoints).place];
  const words = wordsIn(view.units);
  const end = endOfTrack(route.track);

  const showDeparture = ({
    departAt,
    arriveAt,
    risk,
    score,
  }: Departure): PlanAttributes['departures'][number] => ({
    depart_at: localIso(departAt, origin.timeZone),
    arrive_at: localIso(arriveAt, destination.timeZone),
    risk,
    score,
  });
  const { depart_at, arrive_at, risk } = showDeparture(asked);

  return {
    start_city: origin.name,
    end_city: destination.name,
    depart_at,
    arrive_at,
    drive_seconds: Math.round(end.seconds),
    distance: showDistance(end.metres, view.units),
    units: view.units,
    shape: showShape(route.track),
    image_url: imageUrl(plan, view.publicUrl),
    points: asked.timedPoints.map((timedPoint) => showPoint(timedPoint, vehicle, words, view)),
    risk,
    departures: departures.map(showDeparture),
    best_departure: { ...showDeparture(best), reason },
    overnight_stops: asked.nights.map(({ town, position, arriveAt, departAt }) => ({
      place: town.name,
      lat: town.lat,
      lng: town.lng,
      arrive_at: localIso(arriveAt, town.timeZone),
      depart_at: localIso(departAt, town.timeZone),
      distance: showDistance(position.metres, view.units),
    })),
    ferries: showFerries(plan, view),
    alerts: showAlerts(asked),
    pack: whatToPack(asked, words),
    warnings: planWarnings(plan, words),
    sources: route.provenance.sources,
  };
}
