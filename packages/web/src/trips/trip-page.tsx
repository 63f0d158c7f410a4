import { pagePath } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useLocation, useRoute } from 'preact-iso';
import { MembersOnly } from '../account/members-only.tsx';
import { api, bodyOf } from '../api/client.ts';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { CLOCK, LANGUAGE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { useKeptRequest } from '../offline/use-kept-request.ts';
import { PlanView } from '../plan/plan-view.tsx';
import { PlanFromNow } from '../planner/plan-failure.tsx';
import { draftFromInput, plannerAddress, type TripDraft } from '../planner/trip-draft.ts';
import { useSession } from '../shell/session.tsx';
import { useUnits } from '../shell/use-units.ts';
import { TripTools } from './trip-tools.tsx';

export function TripPage(): JSX.Element {
  const { route } = useLocation();
  const { id = '' } = useRoute().params;
  const [units] = useUnits();
  const params = { path: { id }, query: { units, lang: LANGUAGE, clock: CLOCK } };
  const request = useKeptRequest(
    useSession().account && pagePath('trip', id),
    units,
    async () => ({ ...(await bodyOf(api.GET('/api/v1/trips/{id}', { params }))), fetchedAt: Date.now() }),
    // With no plan, the last one that was kept is worth more.
    ({ data: { attributes } }) => attributes.plan && attributes.name,
  );
  const status = <Status of={request} doing={t('status.planning')} />;
  if (!request.value)
    return (
      <Page title={t('page.trip')} narrow>
        <MembersOnly>{status}</MembersOnly>
      </Page>
    );

  const { data: trip, meta, fetchedAt } = request.value;
  const { plan, name, role } = trip.attributes;
  const draft = draftFromInput(trip.attributes);
  const addressOf = (changed: TripDraft): string =>
    plannerAddress(changed, role === 'owner' ? id : undefined);
  const open = (changed: TripDraft): void => route(addressOf(changed));
  const top = (
    <>
      <a class="folded-form" href={addressOf(draft)} title={t('trip.openInPlanner')}>
        <strong>{name}</strong> <span class="quiet">{t('trip.openInPlanner')}</span>
      </a>
      {status}
      {meta.warnings.length > 0 && (
        <div class="notice">
          <p>{plan ? meta.warnings.join(' ') : t('trip.noPlan')}</p>
          {plan && <PlanFromNow draft={draft} onChange={open} />}
        </div>
      )}
    </>
  );
  const tools = <TripTools trip={trip} onChanged={request.reload} />;

  return (
    <Page title={name} hidesTitle narrow={!plan}>
      <MembersOnly>
        {plan ? (
          <PlanView
            plans={{ draft, asked: plan, shown: plan, fetchedAt }}
            tripId={id}
            request={request}
            onChange={open}
            top={top}
          >
            {tools}
          </PlanView>
        ) : (
          <>
            {top}
            {tools}
          </>
        )}
      </MembersOnly>
    </Page>
  );
}
