import { PAGES } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { api, bodyOf } from '../api/client.ts';
import { Form, type ReadField } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';
import { EmailField, NewPasswordFields, readNewPassword } from './fields.tsx';

async function askForLink(read: ReadField): Promise<string> {
  await bodyOf(api.POST('/api/v1/password_resets', { body: { email: read('email') } }));
  return t('reset.sent');
}

function NewPasswordForm({ token }: { token: string }): JSX.Element {
  const { forget } = useSession();
  const [isDone, setIsDone] = useState(false);

  async function reset(read: ReadField): Promise<void> {
    const body = { token, ...readNewPassword(read) };
    await bodyOf(api.PUT('/api/v1/password_resets', { body }));
    forget();
    setIsDone(true);
  }

  return isDone ? (
    <p role="status">
      {t('reset.done')} <a href={PAGES.logIn}>{t('page.logIn')}</a>
    </p>
  ) : (
    <Form submit={t('reset.set')} onSubmit={reset}>
      <NewPasswordFields />
    </Form>
  );
}

export function ResetPasswordPage(): JSX.Element {
  const token = location.hash.slice(1);
  return (
    <Page title={t('page.resetPassword')} narrow>
      <section class="card">
        {token ? (
          <NewPasswordForm token={token} />
        ) : (
          <Form submit={t('reset.ask')} onSubmit={askForLink}>
            <EmailField />
          </Form>
        )}
      </section>
      {token && (
        <a href={PAGES.resetPassword} target="_top">
          {t('reset.askAgain')}
        </a>
      )}
    </Page>
  );
}
