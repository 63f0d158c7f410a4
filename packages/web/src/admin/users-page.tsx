import { PAGES, pagePath } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { EmailField, NameField, NewPasswordFields, readNewPassword } from '../account/fields.tsx';
import { MembersOnly } from '../account/members-only.tsx';
import { api, bodyOf, type ManagedUser } from '../api/client.ts';
import { Field, Form, type ReadField } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { PagedList } from '../controls/paged-list.tsx';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';
import { standingOf } from './user-words.ts';

export function UsersPage(): JSX.Element {
  const {
    query: { q = '' },
    route,
  } = useLocation();
  const isAdministrator = useSession().account?.role === 'admin';

  async function create(read: ReadField): Promise<void> {
    const body = { email: read('email'), display_name: read('display_name'), ...readNewPassword(read) };
    route(pagePath('user', (await bodyOf(api.POST('/api/v1/admin/users', { body }))).data.id));
  }

  return (
    <Page title={t('page.users')} narrow>
      <MembersOnly>
        {isAdministrator && (
          <>
            <details class="card">
              <summary>{t('admin.create')}</summary>
              <Form submit={t('admin.create')} onSubmit={create}>
                <EmailField />
                <NameField />
                <NewPasswordFields />
              </Form>
            </details>
            <Form
              submit={t('action.search')}
              onSubmit={async (read) => route(`${PAGES.users}?${new URLSearchParams({ q: read('q') })}`)}
            >
              <Field label={t('admin.search')} name="q" type="search" defaultValue={q} maxLength={254} />
            </Form>
          </>
        )}
        <PagedList<ManagedUser>
          key={q}
          load={(page) => bodyOf(api.GET('/api/v1/admin/users', { params: { query: { ...page, q } } }))}
          show={({ id, attributes }) => (
            <a key={id} class="card user" href={pagePath('user', id)}>
              <strong>{attributes.email}</strong> {attributes.display_name}
              <span class="quiet line">{standingOf(attributes)}</span>
            </a>
          )}
          whenEmpty={<p class="card">{t('admin.noMatch')}</p>}
        />
      </MembersOnly>
    </Page>
  );
}
