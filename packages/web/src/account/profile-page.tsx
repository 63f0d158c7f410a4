import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { api, bodyOf, type Profile } from '../api/client.ts';
import { Copyable, Field, Form, type ReadField, Select } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { useSession } from '../shell/session.tsx';
import { forgetUnits } from '../shell/use-units.ts';
import { EmailField, MembersOnly, NewPasswordFields } from './log-in-page.tsx';

interface GuardedProps {
  title: string;
  isDangerous?: boolean;
  onSubmit(challenge: { password_challenge: string }, read: ReadField): Promise<unknown>;
  children: ComponentChildren;
}

/** A change that needs the current password. */
function GuardedChange({ title, isDangerous = false, onSubmit, children }: GuardedProps): JSX.Element {
  return (
    <details class="card">
      <summary>{title}</summary>
      <Form
        submit={title}
        isDangerous={isDangerous}
        onSubmit={(read) => onSubmit({ password_challenge: read('challenge') }, read)}
      >
        {children}
        <Field
          label="Current password"
          name="challenge"
          type="password"
          autocomplete="current-password"
          required
        />
      </Form>
    </details>
  );
}

function Account({ profile }: { profile: Profile }): JSX.Element {
  const { refresh, forget } = useSession();
  const { route } = useLocation();
  const [units, setUnits] = useState(profile.units);

  async function change(
    body: Partial<Pick<Profile, 'email' | 'units'>> & { password?: string },
    success: string,
  ): Promise<string> {
    await bodyOf(api.PATCH('/api/v1/users/me', { body }));
    await refresh();
    return success;
  }

  function leave(): void {
    forget();
    route('/');
  }

  return (
    <>
      <section class="card stack">
        <p>
          Logged in as <strong>{profile.email}</strong>
        </p>
        <Form submit="Log out" onSubmit={() => bodyOf(api.DELETE('/api/v1/sessions')).then(leave)} />
      </section>
      <section class="card stack">
        <Copyable label="Your API key" text={profile.api_key} />
        <Form
          submit="Save units"
          onSubmit={() => {
            forgetUnits();
            return change({ units }, 'Saved.');
          }}
        >
          <Select
            label="Preferred units"
            value={units}
            onChange={(chosen) => setUnits(chosen)}
            options={[
              ['imperial', '°F and miles'],
              ['metric', '°C and kilometres'],
            ]}
          />
        </Form>
      </section>
      <GuardedChange
        title="Change email"
        onSubmit={(challenge, read) =>
          change({ ...challenge, email: read('email') }, 'Your email is changed.')
        }
      >
        <EmailField />
      </GuardedChange>
      <GuardedChange
        title="Change password"
        onSubmit={(challenge, read) => {
          const body = {
            ...challenge,
            password: read('password'),
            password_confirmation: read('password_confirmation'),
          };
          return change(body, 'Your password is changed, and your other log-ins have ended.');
        }}
      >
        <NewPasswordFields />
      </GuardedChange>
      <GuardedChange
        title="Replace API key"
        onSubmit={(body) =>
          bodyOf(api.POST('/api/v1/users/me/api_key', { body }))
            .then(refresh)
            .then(() => 'Your new key is shown above.')
        }
      >
        <p>The old key stops working at once.</p>
      </GuardedChange>
      <GuardedChange
        title="Delete account"
        isDangerous
        onSubmit={(body) => bodyOf(api.DELETE('/api/v1/users/me', { body })).then(leave)}
      >
        <p>Your trips go with it, for those you shared them with too. This cannot be undone.</p>
      </GuardedChange>
    </>
  );
}

export function ProfilePage(): JSX.Element {
  const { profile } = useSession();
  return (
    <Page title="Profile" narrow>
      <MembersOnly to="have a profile">{profile && <Account profile={profile} />}</MembersOnly>
    </Page>
  );
}
