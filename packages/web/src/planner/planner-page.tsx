import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { Icon } from '../controls/icon.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { dateAndTime, townOf } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { useKeptRequest } from '../offline/use-kept-request.ts';
import { titleOf } from '../plan/plan-facts.ts';
import { PlanView } from '../plan/plan-view.tsx';
import { useSession } from '../shell/session.tsx';
import { useUnits } from '../shell/use-units.ts';
import { fetchPlans, forgetRecentPlans, type Plans } from './fetch-plans.ts';
import { Start } from './home-page.tsx';
import { WaysOn } from './plan-failure.tsx';
import { SaveTrip } from './save-trip.tsx';
import { draftFromAddress, plannerAddress, type TripDraft } from './trip-draft.ts';
import { TripForm } from './trip-form.tsx';

function FoldedForm({
  plans,
  isOpen,
  onToggle,
}: {
  plans: Plans;
  isOpen: boolean;
  onToggle(): void;
}): JSX.Element {
  const { draft, shown } = plans;
  const time = draft.when === 'arrive' ? draft.time : shown.depart_at;
  const when = draft.when === 'now' && !draft.choice ? t('when.now') : dateAndTime(time);
  return (
    <button
      type="button"
      class="folded-form"
      aria-expanded={isOpen}
      title={t('form.edit')}
      onClick={onToggle}
    >
      <strong>{`${townOf(shown.start_city)} → ${townOf(shown.end_city)}`}</strong>
      <span class="quiet">{draft.when === 'arrive' ? t('plan.by', { time: when }) : when}</span>
      <span class="unseen">{t('form.edit')}</span>
      <Icon name={isOpen ? 'close' : 'edit'} />
    </button>
  );
}

export function PlannerPage(): JSX.Element {
  const { query, route } = useLocation();
  const { account } = useSession();
  const [units] = useUnits();
  const [isFormOpen, setIsFormOpen] = useState(false);
  // The units are left out, so that switching them keeps what is being typed.
  const inAddress = draftFromAddress(location);
  const address = plannerAddress(inAddress, query.trip);
  const draft = useMemo(() => inAddress, [address]);
  const isComplete = draft.from !== '' && draft.to !== '';

  const request = useKeptRequest(
    isComplete ? address : null,
    units,
    () => fetchPlans(draft, units, !account),
    ({ shown }) => titleOf(shown),
  );
  const plans = request.value;

  function refresh(): void {
    forgetRecentPlans();
    request.reload();
  }

  function replan(changed: TripDraft): void {
    const next = new URL(plannerAddress(changed, query.trip), location.href);
    for (const name of ['units', 'lang']) if (query[name]) next.searchParams.set(name, query[name]);
    if (plannerAddress(changed, query.trip) === address) refresh();
    else route(next.pathname + next.search + next.hash);
  }

  function submit(changed: TripDraft): void {
    setIsFormOpen(false);
    replan(changed);
  }

  const status = (
    <Status of={request} doing={t('status.planning')}>
      <WaysOn error={request.error} draft={draft} onChange={replan} />
    </Status>
  );
  const form = <TripForm initial={draft} onSubmit={submit} />;

  return (
    <Page title={plans ? titleOf(plans.shown) : t('page.plan')} hidesTitle>
      {!isComplete && <Start initial={draft} onSubmit={submit} />}
      {isComplete && !plans && (
        <div class="stack narrow">
          {status}
          {form}
        </div>
      )}
      {isComplete && plans && (
        <PlanView
          plans={plans}
          tripId={query.trip}
          request={{ ...request, reload: refresh }}
          onChange={replan}
          top={
            <>
              <FoldedForm plans={plans} isOpen={isFormOpen} onToggle={() => setIsFormOpen(!isFormOpen)} />
              {isFormOpen && form}
              {status}
            </>
          }
        >
          <SaveTrip plans={plans} tripId={query.trip} />
        </PlanView>
      )}
    </Page>
  );
}
