import { PAGES } from '@sweater-weather/contracts/pages';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';

// Not in the URL: it may hold an invitation's token, and a crafted link could otherwise set it.
const RETURN_TO = 'return-to';
const ENTRANCES: string[] = [PAGES.logIn, PAGES.signUp, PAGES.resetPassword];

export function rememberPlace(): void {
  if (!ENTRANCES.includes(location.pathname))
    sessionStorage.setItem(RETURN_TO, location.pathname + location.search + location.hash);
}

export function takeRememberedPlace(): string {
  const address = sessionStorage.getItem(RETURN_TO) ?? PAGES.home;
  sessionStorage.removeItem(RETURN_TO);
  return address;
}

export function AccountLinks(): JSX.Element {
  return (
    <p class="buttons">
      <a class="button primary" href={PAGES.signUp} onClick={rememberPlace}>
        {t('account.create')}
      </a>
      <a class="button" href={PAGES.logIn} onClick={rememberPlace}>
        {t('account.haveOne')}
      </a>
    </p>
  );
}

/** Shows its children to a user who is logged in, and to anyone else a way to log in and come back. */
export function MembersOnly({
  why = t('account.needed'),
  children,
}: {
  why?: string;
  children: ComponentChildren;
}): JSX.Element {
  if (useSession().account) return <>{children}</>;
  return (
    <section class="card stack invite-to-join">
      <p>{why}</p>
      <AccountLinks />
    </section>
  );
}
