import { PAGES } from '@sweater-weather/contracts/pages';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { api, bodyOf, type Profile, type ProfileChanges } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Copyable, Form, type ReadField } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { t } from '../locale/messages.ts';
import { LanguageSelect, UnitsSelect } from '../shell/preferences.tsx';
import { useSession } from '../shell/session.tsx';
import { forgetUnits } from '../shell/use-units.ts';
import { EmailField, NameField, NewPasswordFields, PasswordField, readNewPassword } from './fields.tsx';
import { ConfirmationOffer } from './mailed-links.tsx';
import { MembersOnly } from './members-only.tsx';

interface GuardedProps {
  title: string;
  look?: 'primary' | 'danger';
  onSubmit(challenge: { password_challenge: string }, read: ReadField): Promise<unknown>;
  children: ComponentChildren;
}

/** A change that needs the current password. */
function GuardedChange({ title, look = 'primary', onSubmit, children }: GuardedProps): JSX.Element {
  return (
    <details class="card">
      <summary>{title}</summary>
      <Form
        submit={title}
        look={look}
        onSubmit={(read) => onSubmit({ password_challenge: read('challenge') }, read)}
      >
        {children}
        <PasswordField label={t('account.currentPassword')} name="challenge" />
      </Form>
    </details>
  );
}

function Account({ profile, reload }: { profile: Profile; reload(): void }): JSX.Element {
  const { refresh, forget } = useSession();
  const { route } = useLocation();
  const [units, setUnits] = useState(profile.units);
  const [lang, setLang] = useState(profile.lang);

  async function change(body: ProfileChanges, success: string): Promise<string> {
    await bodyOf(api.PATCH('/api/v1/users/me', { body }));
    await refresh();
    reload();
    return success;
  }

  function leave(): void {
    forget();
    route(PAGES.home);
  }

  return (
    <>
      <section class="card stack">
        <strong>{profile.email}</strong>
        <ConfirmationOffer />
        <Form
          submit={t('action.save')}
          onSubmit={(read) => {
            forgetUnits();
            return change({ units, lang, display_name: read('display_name') }, t('status.saved'));
          }}
        >
          <NameField value={profile.display_name} />
          <UnitsSelect value={units} onChange={setUnits} />
          <LanguageSelect label={t('profile.mailLanguage')} value={lang} onChange={setLang} />
        </Form>
      </section>
      <section class="card">
        <Copyable label={t('profile.apiKey')} text={profile.api_key} />
      </section>
      <GuardedChange
        title={t('profile.changeEmail')}
        onSubmit={(challenge, read) =>
          change({ ...challenge, email: read('email') }, t('profile.emailChanged'))
        }
      >
        <EmailField />
      </GuardedChange>
      <GuardedChange
        title={t('profile.changePassword')}
        onSubmit={(challenge, read) =>
          change({ ...challenge, ...readNewPassword(read) }, t('profile.passwordChanged'))
        }
      >
        <NewPasswordFields />
      </GuardedChange>
      <GuardedChange
        title={t('profile.replaceKey')}
        onSubmit={(body) =>
          bodyOf(api.POST('/api/v1/users/me/api_key', { body }))
            .then(reload)
            .then(() => t('profile.keyReplaced'))
        }
      >
        <p>{t('profile.oldKeyStops')}</p>
      </GuardedChange>
      <GuardedChange
        title={t('profile.delete')}
        look="danger"
        onSubmit={(body) => bodyOf(api.DELETE('/api/v1/users/me', { body })).then(leave)}
      >
        <p>{t('profile.deleteWarning')}</p>
      </GuardedChange>
    </>
  );
}

export function ProfilePage(): JSX.Element {
  const request = useRequest(useSession().account?.id ?? null, () => bodyOf(api.GET('/api/v1/users/me')));
  return (
    <Page title={t('page.profile')} narrow>
      <MembersOnly>
        <Status of={request} />
        {request.value && <Account profile={request.value.data.attributes} reload={request.reload} />}
      </MembersOnly>
    </Page>
  );
}
