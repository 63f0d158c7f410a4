import type { JSX } from 'preact';
import { api, bodyOf, type SavedTrip } from '../api/client.ts';
import { Form } from '../controls/form.tsx';
import { PagedList } from '../controls/paged-list.tsx';
import { t } from '../locale/messages.ts';

export function MemberList({
  trip: { id, attributes },
  onChanged,
}: {
  trip: SavedTrip;
  onChanged(): void;
}): JSX.Element {
  const remove = (member_id: string): Promise<void> =>
    bodyOf(
      api.DELETE('/api/v1/trips/{id}/members/{member_id}', { params: { path: { id, member_id } } }),
    ).then(onChanged);
  return (
    <PagedList
      key={attributes.member_count}
      load={(query) => bodyOf(api.GET('/api/v1/trips/{id}/members', { params: { path: { id }, query } }))}
      show={({ id: memberId, attributes: { name, role } }) => (
        <div key={memberId} class="member">
          <span class="grow">{name}</span>
          {role === 'owner' && <span class="quiet">{t('trip.owner')}</span>}
          {role !== 'owner' && attributes.role === 'owner' && (
            <Form submit={t('action.remove')} look="danger" onSubmit={() => remove(memberId)} />
          )}
        </div>
      )}
    />
  );
}
