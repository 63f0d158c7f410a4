import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { MembersOnly } from '../account/log-in-page.tsx';
import { api, bodyOf, type Plan } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Field, Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { useSession } from '../shell/session.tsx';
import { useUnits } from '../shell/use-units.ts';
import { PlanView } from './plan-view.tsx';
import { draftFromQuery, plannerAddress, type TripDraft, toInput } from './trip-draft.ts';
import { TripForm } from './trip-form.tsx';

const EXAMPLE = '/plan?from=Chicago%2C+IL&to=Seattle%2C+WA&daily=10';

function SaveTrip({
  draft,
  plan,
  tripId,
}: {
  draft: TripDraft;
  plan: Plan;
  tripId: string | undefined;
}): JSX.Element {
  const { route } = useLocation();
  const open = ({ data }: { data: { id: string } }): void => route(`/trips/${data.id}`);
  const name = `${plan.start_city} to ${plan.end_city}`.slice(0, 100);
  return (
    <section class="card stack save" aria-label="Save">
      {tripId && (
        <Form
          submit="Save the changes"
          onSubmit={() =>
            bodyOf(
              api.PATCH('/api/v1/trips/{id}', { params: { path: { id: tripId } }, body: toInput(draft) }),
            ).then(open)
          }
        />
      )}
      <Form
        submit={tripId ? 'Save as a new trip' : 'Save the trip'}
        onSubmit={(read) =>
          bodyOf(api.POST('/api/v1/trips', { body: { name: read('name'), ...toInput(draft) } })).then(open)
        }
      >
        <Field key={name} label="Name" name="name" defaultValue={name} maxLength={100} required />
      </Form>
    </section>
  );
}

export function PlannerPage(): JSX.Element {
  const { url, query, route } = useLocation();
  const { profile } = useSession();
  const [units] = useUnits();
  // The units are left out, so that switching them keeps what is being typed.
  const address = plannerAddress(draftFromQuery(new URL(url, location.origin).searchParams), query.trip);
  const draft = useMemo(() => draftFromQuery(new URL(address, location.origin).searchParams), [address]);
  const result = useRef<HTMLDivElement>(null);
  const isComplete = draft.from !== '' && draft.to !== '';

  const request = useRequest(profile && isComplete ? `${units} ${address}` : null, () =>
    bodyOf(api.POST('/api/v1/trip_plans', { body: { ...toInput(draft), units } })),
  );
  const plan = request.value?.data.attributes;

  function replan(changed: TripDraft): void {
    const next = plannerAddress(changed, query.trip);
    if (next === address) request.reload();
    else route(query.units ? `${next}&units=${units}` : next);
  }

  return (
    <Page title="Plan a trip" hidesTitle>
      <div class="planner">
        <TripForm
          initial={draft}
          onSubmit={(changed) => {
            replan(changed);
            // On a phone the plan lies below the form, out of sight.
            result.current?.scrollIntoView({ block: 'nearest' });
          }}
        />
        <div ref={result} class="stack result" aria-busy={request.isLoading}>
          <MembersOnly to="plan trips">
            <Status of={request} doing="Finding the road, and the weather along it…" />
            {plan && <PlanView plan={plan} draft={draft} onChange={replan} />}
          </MembersOnly>
          {!isComplete && (
            <section class="present welcome">
              <h2>Where are you driving?</h2>
              <p>
                We look up the forecast all along your road, for the hour when you pass, and try other times
                to leave.
              </p>
              <a href={EXAMPLE}>Try Chicago to Seattle</a>
            </section>
          )}
        </div>
        {plan && <SaveTrip draft={draft} plan={plan} tripId={query.trip} />}
      </div>
    </Page>
  );
}
