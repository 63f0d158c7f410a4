import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';
import { localIso } from '@sweater-weather/geo/local-time';
import { showDistance } from '@sweater-weather/geo/units';
import { departureReason } from '../advice/sentences.ts';
import { endOfTrack, ferryAt } from '../planning/along-track.ts';
import type { Departure } from '../planning/departures.ts';
import { whatToPack } from '../planning/pack.ts';
import { nearestPoint } from '../planning/route-points.ts';
import { findStretches } from '../planning/stretches.ts';
import { imageUrl } from './image-url.ts';
import type { Plan } from './planner.ts';
import { showBreak, showOption, showShape, showVia } from './show-option.ts';
import { showPoint } from './show-point.ts';
import { confidenceOf, showStretch } from './show-stretches.ts';
import type { View } from './view.ts';
import { planWarnings } from './warnings.ts';
import { destinationOf } from './waypoints.ts';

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

function showFerries({ route, asked }: Plan, { units, t }: View): PlanAttributes['ferries'] {
  const crossings = asked.passes.filter(({ mark }) => mark.segment.isFerry);
  return crossings.map(({ mark, leaveAt, arriveAt }) => {
    const from = asked.course.marks[mark.index - 1]?.position ?? mark.position;
    const [start, end] = [
      nearestPoint(route.points, from.metres).place,
      nearestPoint(route.points, mark.position.metres).place,
    ];
    return {
      name:
        ferryAt(route.track, (from.metres + mark.position.metres) / 2)?.name ??
        t('route.ferry', { from: start.name, to: end.name }),
      from: start.name,
      to: end.name,
      depart_at: localIso(leaveAt, start.timeZone),
      arrive_at: localIso(arriveAt, end.timeZone),
      crossing_seconds: (arriveAt - leaveAt) / 1000,
      distance: showDistance(from.metres, units),
    };
  });
}

/** Applies each place's clock and the caller's units. */
export function showPlan(plan: Plan, view: View): PlanAttributes {
  const { waypoints, route, asked, departures, best, now } = plan;
  const [origin, destination] = [waypoints[0].place, destinationOf(waypoints).place];
  const end = endOfTrack(route.track);
  const stretches = findStretches(asked, view);
  const breaks = asked.breaks.map((each) => showBreak(each, view.units));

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
    weather_delay_seconds: asked.weatherDelayMs / 1000,
    distance: showDistance(end.metres, view.units),
    via: showVia(route, view),
    units: view.units,
    shape: showShape(route.track),
    image_url: imageUrl(plan, stretches, view),
    points: asked.timedPoints.map((timedPoint) => showPoint(timedPoint, asked.course.vehicle, view)),
    risk,
    confidence: confidenceOf(stretches, asked, now),
    stretches: stretches.map((stretch) => showStretch(stretch, asked, view)),
    options: plan.options.map((option) => showOption(option, plan, view)),
    breaks,
    departures: departures.map(showDeparture),
    best_departure: { ...showDeparture(best), reason: departureReason(plan.bestAdvice, { ...view, now }) },
    overnight_stops: breaks.filter(({ kind }) => kind === 'night').map(({ kind, ...night }) => night),
    ferries: showFerries(plan, view),
    alerts: showAlerts(asked),
    pack: whatToPack(asked, view),
    warnings: planWarnings(plan, view),
    sources: plan.provenance.sources,
  };
}
