import { PAGES, pagePath } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MembersOnly } from '../account/members-only.tsx';
import { api, bodyOf, type SavedTrip } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { dateAndTime } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { KeptPlanList } from '../offline/kept-plan-list.tsx';
import { endsOf, sharingOf } from './trip-words.ts';

function TripCard({ id, attributes }: SavedTrip): JSX.Element {
  const time = attributes.depart_at ?? attributes.arrive_by;
  return (
    <section class="card trip">
      <h2>
        <a href={pagePath('trip', id)}>{attributes.name}</a>
      </h2>
      <p>{endsOf(attributes)}</p>
      <p class="quiet">{[time && dateAndTime(time), sharingOf(attributes)].filter(Boolean).join(' · ')}</p>
    </section>
  );
}

/** One page of trips, and after it the next page once that is asked for. */
function TripList({ cursor }: { cursor?: string }): JSX.Element {
  const [showsMore, setShowsMore] = useState(false);
  const page = useRequest(cursor ?? '', () =>
    bodyOf(api.GET('/api/v1/trips', { params: { query: cursor ? { cursor } : {} } })),
  );
  const next = page.value?.meta.next_cursor;
  return (
    <>
      <Status of={page} />
      {page.error && !cursor && <KeptPlanList />}
      {page.value?.data.map((trip) => (
        <TripCard key={trip.id} {...trip} />
      ))}
      {!cursor && page.value?.data.length === 0 && (
        <p class="card">
          {t('trips.none')} <a href={PAGES.home}>{t('page.plan')}</a>
        </p>
      )}
      {next && showsMore && <TripList cursor={next} />}
      {next && !showsMore && (
        <button type="button" onClick={() => setShowsMore(true)}>
          {t('action.showMore')}
        </button>
      )}
    </>
  );
}

export function TripsPage(): JSX.Element {
  return (
    <Page title={t('page.trips')} narrow>
      <MembersOnly>
        <TripList />
      </MembersOnly>
    </Page>
  );
}
