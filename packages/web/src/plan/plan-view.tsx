import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Loading, useRequest } from '../api/use-request.ts';
import { Credits } from '../controls/status.tsx';
import { LOCALE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { stretchesOf } from '../map/route-stretches.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import type { Choice, TripDraft } from '../planner/trip-draft.ts';
import { DepartureStrip } from './departure-strip.tsx';
import { DriveLink } from './drive-link.tsx';
import { BadStretches, Itinerary } from './itinerary.tsx';
import { OptionCards } from './option-cards.tsx';
import { PlanAge } from './plan-age.tsx';
import { type Selection, titleOf } from './plan-facts.ts';
import { PlanNotes } from './plan-notes.tsx';
import { PointDetails } from './point-details.tsx';
import { RoadReports } from './road-reports.tsx';
import { RouteSketch } from './route-sketch.tsx';
import { SurfaceLegend } from './surface-legend.tsx';
import { TakeAlong } from './take-along.tsx';
import { Timeline } from './timeline.tsx';
import { useSteadyScroll } from './use-steady-scroll.ts';
import { Verdict } from './verdict.tsx';

interface Props {
  plans: Plans;
  /** Of the saved trip that is shown or being changed. */
  tripId: string | undefined;
  request: Loading<unknown>;
  onChange(draft: TripDraft): void;
  /** Goes above the verdict. */
  top: ComponentChildren;
  /** What saves the trip and watches it. */
  children?: ComponentChildren;
}

export function PlanView({ plans, tripId, request, onChange, top, children }: Props): JSX.Element {
  const { shown: plan, draft } = plans;
  const [selection, setSelection] = useState<Selection | null>(null);
  useEffect(() => setSelection(null), [plan]);
  const panel = useRef<HTMLElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const tools = useRef<HTMLDivElement>(null);
  const noteTap = useSteadyScroll(frame, plan);
  // The map's code is many times the size of the rest, so it comes after the verdict.
  const map = useRequest('map', () => import('../map/route-map.tsx'));
  const RouteMap = map.value?.RouteMap;
  const point = plan.points[selection?.index ?? -1];
  const sketch = (
    <RouteSketch
      lines={stretchesOf(plan, ({ risk }) => risk).map(({ kind, coordinates }) => ({
        coordinates,
        className: `risk-${kind}`,
      }))}
    />
  );

  const pick = (choice: Choice | null): void => onChange({ ...draft, choice });
  function showTools(): void {
    tools.current?.scrollIntoView({ block: 'center' });
    tools.current?.focus({ preventScroll: true });
  }
  function showOnMap(selected: Selection): void {
    setSelection(selected);
    panel.current?.scrollIntoView({ block: 'nearest' });
  }

  return (
    <div ref={frame} class="plan" aria-busy={request.isLoading}>
      <div class="stack plan-top">
        {top}
        <p class="print-only">
          <strong>{titleOf(plan)}</strong>{' '}
          {t('plan.madeAt', {
            time: new Date(plans.fetchedAt).toLocaleString(LOCALE, {
              dateStyle: 'medium',
              timeStyle: 'short',
            }),
          })}
        </p>
        <PlanAge plans={plans} request={request} />
        <Verdict plans={plans} onPick={pick} onSelect={showOnMap} onWatch={showTools} />
        <DriveLink plans={plans} />
      </div>
      <section ref={panel} class="card route" aria-label={t('plan.alongRoute')}>
        <div class="map">
          {sketch}
          {RouteMap && (
            <RouteMap plans={plans} selection={selection} onSelect={setSelection} onChange={onChange} />
          )}
          {point && <PointDetails point={point} units={plan.units} onClose={() => setSelection(null)} />}
        </div>
        <SurfaceLegend points={plan.points} />
        <Timeline plan={plan} selection={selection} onSelect={(index) => setSelection({ index })} />
      </section>
      <div class="stack plan-rest">
        <section class="stack screen-only" onClickCapture={noteTap}>
          <h2>{t('options.title')}</h2>
          <OptionCards plans={plans} onPick={pick} />
          {plans.asked.departures.length > 1 && (
            <>
              <h3>{t('options.otherTimes')}</h3>
              <DepartureStrip plans={plans} onPick={pick} />
            </>
          )}
        </section>
        <Itinerary plan={plan} onSelect={showOnMap} />
        <BadStretches plan={plan} onSelect={showOnMap} />
        <RoadReports plan={plan} />
        <PlanNotes plan={plan} />
        <TakeAlong plans={plans} tripId={tripId} />
        <div ref={tools} class="stack" tabIndex={-1}>
          {children}
        </div>
        <Credits credits={plan.sources} />
      </div>
    </div>
  );
}
