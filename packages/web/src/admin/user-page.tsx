import { PAGES } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useLocation, useRoute } from 'preact-iso';
import { EmailField, NameField } from '../account/fields.tsx';
import { MembersOnly } from '../account/members-only.tsx';
import { api, bodyOf, type ManagedUser } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { LOCALE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';
import { standingOf } from './user-words.ts';

function UserTools({
  user: { id, attributes },
  onChanged,
}: {
  user: ManagedUser;
  onChanged(): void;
}): JSX.Element {
  const { route } = useLocation();
  const params = { path: { id } };
  const { email, display_name, disabled } = attributes;

  async function change(
    body: Partial<Pick<typeof attributes, 'email' | 'display_name' | 'disabled'>>,
  ): Promise<string> {
    await bodyOf(api.PATCH('/api/v1/admin/users/{id}', { params, body }));
    onChanged();
    return t('status.saved');
  }

  return (
    <>
      <section class="card">
        <Form
          submit={t('action.save')}
          onSubmit={(read) => change({ email: read('email'), display_name: read('display_name') })}
        >
          <EmailField value={email} />
          <NameField value={display_name} />
        </Form>
      </section>
      <Form
        submit={t(disabled ? 'admin.enable' : 'admin.disable')}
        look="secondary"
        onSubmit={() => change({ disabled: !disabled })}
      />
      <details class="card">
        <summary>{t('profile.delete')}</summary>
        <Form
          submit={t('profile.delete')}
          look="danger"
          onSubmit={() =>
            bodyOf(api.DELETE('/api/v1/admin/users/{id}', { params })).then(() => route(PAGES.users))
          }
        >
          <p>{t('profile.deleteWarning')}</p>
        </Form>
      </details>
    </>
  );
}

export function UserPage(): JSX.Element {
  const { id = '' } = useRoute().params;
  const { account } = useSession();
  const request = useRequest(account && id, () =>
    bodyOf(api.GET('/api/v1/admin/users/{id}', { params: { path: { id } } })),
  );
  const user = request.value?.data;
  const signedUpOn =
    user && new Date(user.attributes.created_at).toLocaleDateString(LOCALE, { dateStyle: 'long' });
  return (
    <Page title={user?.attributes.email ?? t('page.users')} narrow>
      <MembersOnly>
        <Status of={request} />
        {user && (
          <p class="quiet">{`${standingOf(user.attributes)} · ${t('admin.since', { date: signedUpOn ?? '' })}`}</p>
        )}
        {user && id !== account?.id && <UserTools key={user.id} user={user} onChanged={request.reload} />}
        {id === account?.id && <a href={PAGES.profile}>{t('admin.ownAccount')}</a>}
        <a href={PAGES.users}>{t('admin.allUsers')}</a>
      </MembersOnly>
    </Page>
  );
}
