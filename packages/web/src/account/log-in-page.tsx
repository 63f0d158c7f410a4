import type { ComponentChildren, JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { api, bodyOf } from '../api/client.ts';
import { Field, Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { useSession } from '../shell/session.tsx';

// Not in the URL: it may hold an invitation's token, and a crafted link could otherwise set it.
const RETURN_TO = 'return-to';

export const EmailField = (): JSX.Element => (
  <Field label="Email" name="email" type="email" autocomplete="email" required />
);

export function NewPasswordFields(): JSX.Element {
  return (
    <>
      <Field
        label="New password, of 8 characters or more"
        name="password"
        type="password"
        autocomplete="new-password"
        minLength={8}
        required
      />
      <Field
        label="The same again"
        name="password_confirmation"
        type="password"
        autocomplete="new-password"
        required
      />
    </>
  );
}

function useArrival(): () => Promise<void> {
  const { route } = useLocation();
  const { refresh } = useSession();
  return async () => {
    await refresh();
    route(sessionStorage.getItem(RETURN_TO) ?? '/plan', true);
    sessionStorage.removeItem(RETURN_TO);
  };
}

/** Shows its children to a user who is logged in, and to anyone else a link to log in and come back. */
export function MembersOnly({ to, children }: { to: string; children: ComponentChildren }): JSX.Element {
  const { profile } = useSession();
  const rememberPlace = (): void =>
    sessionStorage.setItem(RETURN_TO, location.pathname + location.search + location.hash);
  if (profile === undefined) return <p class="progress">Checking your log-in…</p>;
  if (profile) return <>{children}</>;
  return (
    <section class="card stack">
      <p>You need a free account to {to}.</p>
      <p class="row">
        <a class="button primary" href="/signup" onClick={rememberPlace}>
          Create an account
        </a>
        <a class="button" href="/login" onClick={rememberPlace}>
          I have one
        </a>
      </p>
    </section>
  );
}

export function LogInPage(): JSX.Element {
  const arrive = useArrival();
  return (
    <Page title="Log in" narrow>
      <section class="card">
        <Form
          submit="Log in"
          onSubmit={(read) =>
            bodyOf(
              api.POST('/api/v1/sessions', { body: { email: read('email'), password: read('password') } }),
            ).then(arrive)
          }
        >
          <EmailField />
          <Field label="Password" name="password" type="password" autocomplete="current-password" required />
        </Form>
      </section>
      <p>
        <a href="/reset-password">Forgot your password?</a> Or <a href="/signup">create an account</a>.
      </p>
    </Page>
  );
}

export function SignUpPage(): JSX.Element {
  const arrive = useArrival();
  return (
    <Page title="Sign up" narrow>
      <section class="card">
        <Form
          submit="Sign up"
          onSubmit={(read) => {
            const body = {
              email: read('email'),
              password: read('password'),
              password_confirmation: read('password_confirmation'),
            };
            return bodyOf(api.POST('/api/v1/users', { body })).then(arrive);
          }}
        >
          <EmailField />
          <NewPasswordFields />
        </Form>
      </section>
      <p>
        Have an account? <a href="/login">Log in</a>.
      </p>
    </Page>
  );
}
