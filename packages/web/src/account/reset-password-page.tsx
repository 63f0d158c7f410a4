import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { api, bodyOf } from '../api/client.ts';
import { Form, type ReadField } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { useSession } from '../shell/session.tsx';
import { EmailField, NewPasswordFields } from './log-in-page.tsx';

async function askForLink(read: ReadField): Promise<string> {
  await bodyOf(api.POST('/api/v1/password_resets', { body: { email: read('email') } }));
  return 'If that email has an account, a link is on its way to it.';
}

function NewPasswordForm({ token }: { token: string }): JSX.Element {
  const { forget } = useSession();
  const [isDone, setIsDone] = useState(false);

  async function reset(read: ReadField): Promise<void> {
    const body = { token, password: read('password'), password_confirmation: read('password_confirmation') };
    await bodyOf(api.PUT('/api/v1/password_resets', { body }));
    forget();
    setIsDone(true);
  }

  return isDone ? (
    <p role="status">
      Your password is changed. <a href="/login">Log in with it</a>.
    </p>
  ) : (
    <Form submit="Set the password" onSubmit={reset}>
      <NewPasswordFields />
    </Form>
  );
}

export function ResetPasswordPage(): JSX.Element {
  const token = location.hash.slice(1);
  return (
    <Page title="Reset your password" narrow>
      <section class="card">
        {token ? (
          <NewPasswordForm token={token} />
        ) : (
          <Form submit="Mail me a link" onSubmit={askForLink}>
            <EmailField />
          </Form>
        )}
      </section>
      {token && (
        <a href="/reset-password" target="_top">
          Ask for a new link
        </a>
      )}
    </Page>
  );
}
