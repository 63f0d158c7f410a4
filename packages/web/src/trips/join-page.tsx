import { pagePath } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { MembersOnly } from '../account/members-only.tsx';
import { api, bodyOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { t } from '../locale/messages.ts';
import { endsOf } from './trip-words.ts';

export function JoinPage(): JSX.Element {
  const { route } = useLocation();
  const body = { token: location.hash.slice(1) || '-' };
  const preview = useRequest(body.token, () => bodyOf(api.POST('/api/v1/invitation_previews', { body })));
  const trip = preview.value?.data.attributes;

  async function join(): Promise<void> {
    const { data } = await bodyOf(api.POST('/api/v1/trip_memberships', { body }));
    route(pagePath('trip', data.id), true);
  }

  return (
    <Page title={t('page.join')} narrow>
      <Status of={preview} />
      {trip && (
        <>
          <section class="card stack">
            <h2>{trip.name}</h2>
            <p>{endsOf(trip)}</p>
            <p class="quiet">{t('join.whatYouGet')}</p>
          </section>
          <MembersOnly why={t('join.why')}>
            <Form submit={t('join.submit')} onSubmit={join} />
          </MembersOnly>
        </>
      )}
    </Page>
  );
}
