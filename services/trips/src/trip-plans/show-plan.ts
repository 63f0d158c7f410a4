import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';
import type { Track } from '@sweater-weather/contracts/track';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import { localIso } from '@sweater-weather/geo/local-time';
import { round, showDistance } from '@sweater-weather/geo/units';
import { isInForce } from '../hazards/assess.ts';
import { endOfTrack } from '../planning/course.ts';
import type { Departure } from '../planning/departures.ts';
import { whatToPack } from '../planning/pack.ts';
import { wordsIn } from '../planning/words.ts';
import { imageUrl } from './image-url.ts';
import type { Plan } from './planner.ts';
import { showPoint, type View } from './show-point.ts';
import { destinationOf } from './waypoints.ts';

function showShape({ vertices }: Track): PlanAttributes['shape'] {
  return {
    type: 'LineString',
    coordinates: unwrapLine(vertices).map(({ lat, lng }) => [round(lng, 5), lat]),
  };
}

function showAlerts({ passes }: Departure): PlanAttributes['alerts'] {
  const met = new Map<string, PlanAttributes['alerts'][number]>();
  for (const { checkpoint, at } of passes) {
    const { name, timeZone } = checkpoint.place;
    const local = (instant: number | null): string | null =>
      instant === null ? null : localIso(instant, timeZone);
    for (const { id, startsAt, endsAt, ...text } of checkpoint.alerts.filter((alert) =>
      isInForce(alert, at),
    )) {
      if (!met.has(id))
        met.set(id, { ...text, place: name, starts_at: local(startsAt), ends_at: local(endsAt) });
    }
  }
  return [...met.values()];
}

/** Applies each place's clock and the caller's units. */
export function showPlan(plan: Plan, view: View): PlanAttributes {
  const { waypoints, survey, vehicle, asked, departures, best, reason, warnings } = plan;
  const [origin, destination] = [waypoints[0].place, destinationOf(waypoints).place];
  const words = wordsIn(view.units);
  const end = endOfTrack(survey.track);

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
    shape: showShape(survey.track),
    image_url: imageUrl(plan, view.publicUrl),
    points: asked.passes.map((pass) => showPoint(pass, vehicle, words, view)),
    risk,
    departures: departures.map(showDeparture),
    best_departure: { ...showDeparture(best), reason },
    overnight_stops: asked.nights.map(({ town, spot, arriveAt, departAt }) => ({
      place: town.name,
      lat: town.lat,
      lng: town.lng,
      arrive_at: localIso(arriveAt, town.timeZone),
      depart_at: localIso(departAt, town.timeZone),
      distance: showDistance(spot.metres, view.units),
    })),
    alerts: showAlerts(asked),
    pack: whatToPack(asked, words),
    warnings,
    sources: survey.provenance.sources,
  };
}
