import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Plan } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Facts } from '../controls/facts.tsx';
import { Credits } from '../controls/status.tsx';
import { dayAndTime, duration, measure } from '../format.ts';
import { DepartureStrip } from './departure-strip.tsx';
import { PlanNotes } from './plan-notes.tsx';
import { RiskBadge } from './risk.tsx';
import { Timeline } from './timeline.tsx';
import { type TripDraft, withWaypointAt } from './trip-draft.ts';

interface Props {
  plan: Plan;
  draft: TripDraft;
  onChange(draft: TripDraft): void;
}

export function PlanView({ plan, draft, onChange }: Props): JSX.Element {
  const [selected, setSelected] = useState<number | null>(null);
  useEffect(() => setSelected(null), [plan.distance]);
  // The map's code is many times the size of the rest, so it comes last.
  const map = useRequest('map', () => import('../map/route-map.tsx'));
  const RouteMap = map.value?.RouteMap;

  const best = plan.best_departure;
  const leaveAt = (time: string): void => onChange({ ...draft, when: 'depart', time });
  const facts = {
    Leave: dayAndTime(plan.depart_at),
    Arrive: dayAndTime(plan.arrive_at),
    Driving: duration(plan.drive_seconds),
    Distance: measure(plan.distance, 'distance', plan.units),
  };

  return (
    <>
      <section class="card stack">
        <div class="plan-title">
          <h2>{`${plan.start_city} to ${plan.end_city}`}</h2>
          <RiskBadge risk={plan.risk} />
          <Facts facts={facts} />
        </div>
        <div class={`advice risk-${plan.risk}`}>
          <p role="status">{best.reason}</p>
          {best.depart_at !== plan.depart_at && (
            <button type="button" class="primary" onClick={() => leaveAt(best.depart_at)}>
              Leave {dayAndTime(best.depart_at)}
            </button>
          )}
        </div>
        <DepartureStrip plan={plan} onPick={leaveAt} />
        {plan.warnings.map((warning) => (
          <p key={warning} class="notice">
            {warning}
          </p>
        ))}
      </section>
      <section class="card route" aria-label="The weather along the route">
        {RouteMap ? (
          <RouteMap
            plan={plan}
            selected={selected}
            onSelect={setSelected}
            onMove={(waypoint, place) => onChange(withWaypointAt(draft, waypoint, place))}
          />
        ) : (
          <div class="map">
            <p class={map.error ? 'notice' : 'progress'}>
              {map.error ? 'The map could not be loaded. Reload the page to try again.' : 'Loading the map…'}
            </p>
          </div>
        )}
        <Timeline plan={plan} selected={selected} onSelect={setSelected} />
      </section>
      <PlanNotes plan={plan} />
      <Credits credits={plan.sources} />
    </>
  );
}
