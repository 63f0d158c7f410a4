import { PAGES } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { api, bodyOf } from '../api/client.ts';
import { Form, type ReadField } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { LANGUAGE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';
import { useUnits } from '../shell/use-units.ts';
import { EmailField, NewPasswordFields, PasswordField, readNewPassword } from './fields.tsx';
import { takeRememberedPlace } from './members-only.tsx';

function useArrival(): () => Promise<void> {
  const { route } = useLocation();
  const { refresh } = useSession();
  return async () => {
    await refresh();
    route(takeRememberedPlace(), true);
  };
}

export function LogInPage(): JSX.Element {
  const arrive = useArrival();
  const logIn = (read: ReadField): Promise<void> =>
    bodyOf(api.POST('/api/v1/sessions', { body: { email: read('email'), password: read('password') } })).then(
      arrive,
    );
  return (
    <Page title={t('page.logIn')} narrow>
      <section class="card">
        <Form submit={t('page.logIn')} onSubmit={logIn}>
          <EmailField />
          <PasswordField label={t('account.password')} name="password" />
        </Form>
      </section>
      <a href={PAGES.resetPassword}>{t('account.forgot')}</a>
      <a href={PAGES.signUp}>{t('account.create')}</a>
    </Page>
  );
}

export function SignUpPage(): JSX.Element {
  const arrive = useArrival();
  const [units] = useUnits();

  async function signUp(read: ReadField): Promise<void> {
    await bodyOf(api.POST('/api/v1/users', { body: { email: read('email'), ...readNewPassword(read) } }));
    // The account exists either way, and its profile can change these.
    await api.PATCH('/api/v1/users/me', { body: { units, lang: LANGUAGE } }).catch(() => undefined);
    await arrive();
  }

  return (
    <Page title={t('page.signUp')} narrow>
      <section class="card">
        <Form submit={t('page.signUp')} onSubmit={signUp}>
          <EmailField />
          <NewPasswordFields />
        </Form>
      </section>
      <a href={PAGES.logIn}>{t('account.haveOne')}</a>
    </Page>
  );
}
