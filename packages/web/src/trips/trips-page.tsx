import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MembersOnly } from '../account/log-in-page.tsx';
import { api, bodyOf, type SavedTrip } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { shortDate } from '../format.ts';
import { draftFromInput } from '../planner/trip-draft.ts';

export function sharingOf({ role, member_count }: SavedTrip['attributes']): string {
  if (role === 'member') return 'Shared with you';
  return member_count === 0
    ? 'Only you'
    : `Shared with ${member_count} ${member_count === 1 ? 'other' : 'others'}`;
}

function TripLink({ id, attributes }: SavedTrip): JSX.Element {
  const { from, to, time } = draftFromInput(attributes);
  return (
    <a class="card trip" href={`/trips/${id}`}>
      <strong>{attributes.name}</strong>
      <span>{`${from} to ${to}`}</span>
      <span class="quiet">
        {[time && shortDate(time), sharingOf(attributes)].filter(Boolean).join(' · ')}
      </span>
    </a>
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
      <Status of={page} doing="Fetching your trips…" />
      {page.value?.data.map((trip) => (
        <TripLink key={trip.id} {...trip} />
      ))}
      {!cursor && page.value?.data.length === 0 && (
        <p class="card">
          You have no trips yet. <a href="/plan">Plan one</a>, and save it.
        </p>
      )}
      {next && showsMore && <TripList cursor={next} />}
      {next && !showsMore && (
        <button type="button" onClick={() => setShowsMore(true)}>
          Show more
        </button>
      )}
    </>
  );
}

export function TripsPage(): JSX.Element {
  return (
    <Page title="My trips" narrow>
      <MembersOnly to="keep trips">
        <TripList />
      </MembersOnly>
    </Page>
  );
}
