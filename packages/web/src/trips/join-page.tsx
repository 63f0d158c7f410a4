import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { MembersOnly } from '../account/log-in-page.tsx';
import { api, bodyOf } from '../api/client.ts';
import { Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';

export function JoinPage(): JSX.Element {
  const { route } = useLocation();

  async function join(): Promise<void> {
    const { data } = await bodyOf(
      api.POST('/api/v1/trip_memberships', { body: { token: location.hash.slice(1) } }),
    );
    route(`/trips/${data.id}`, true);
  }

  return (
    <Page title="You are invited on a trip" narrow>
      <MembersOnly to="join a trip">
        <section class="card">
          <Form submit="Join the trip" onSubmit={join}>
            <p>You will see its route and its weather, and can leave at any time.</p>
          </Form>
        </section>
      </MembersOnly>
    </Page>
  );
}
