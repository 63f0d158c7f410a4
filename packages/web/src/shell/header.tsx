import { PAGES, type PageName } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { useLocation } from 'preact-iso';
import { rememberPlace } from '../account/members-only.tsx';
import { api, bodyOf } from '../api/client.ts';
import { Form } from '../controls/form.tsx';
import { Icon } from '../controls/icon.tsx';
import { LANGUAGE, switchLanguage } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import logo from '../logo.svg';
import { LanguageSelect, UnitsSelect } from './preferences.tsx';
import { useSession } from './session.tsx';
import { useUnits } from './use-units.ts';

function PageLink({ page, label }: { page: PageName; label: string }): JSX.Element {
  const { path } = useLocation();
  return (
    <a href={PAGES[page]} aria-current={path === PAGES[page] ? 'page' : undefined}>
      {label}
    </a>
  );
}

function Menu(): JSX.Element {
  const { path, route } = useLocation();
  const { account, forget } = useSession();
  const [units, chooseUnits] = useUnits();
  const menu = useRef<HTMLDivElement>(null);
  const close = (): void => menu.current?.hidePopover();
  useEffect(close, [path]);

  async function logOut(): Promise<void> {
    await bodyOf(api.DELETE('/api/v1/sessions'));
    forget();
    close();
    route(PAGES.home);
  }

  return (
    <div id="menu" class="card menu" popover="auto" ref={menu}>
      <div class="stack">
        {account && (
          <p class="quiet">
            {account.display_name ? t('menu.hello', { name: account.display_name }) : account.email}
          </p>
        )}
        <nav aria-label={t('menu.account')}>
          {account ? (
            <PageLink page="profile" label={t('page.profile')} />
          ) : (
            <>
              <a href={PAGES.logIn} onClick={rememberPlace}>
                {t('page.logIn')}
              </a>
              <a href={PAGES.signUp} onClick={rememberPlace}>
                {t('page.signUp')}
              </a>
            </>
          )}
          {account?.role === 'admin' && <PageLink page="users" label={t('page.users')} />}
        </nav>
        <UnitsSelect value={units} onChange={chooseUnits} />
        <LanguageSelect value={LANGUAGE} onChange={switchLanguage} />
        {account && <Form submit={t('menu.logOut')} look="secondary" onSubmit={logOut} />}
      </div>
    </div>
  );
}

export function Header(): JSX.Element {
  const { account } = useSession();
  return (
    <header class="masthead">
      <a class="brand" href={PAGES.home} aria-label="Sweater Weather">
        <img src={logo} alt="" width="30" height="30" /> <span>Sweater Weather</span>
      </a>
      <nav aria-label={t('menu.main')}>
        <PageLink page="home" label={t('menu.plan')} />
        <PageLink page="weather" label={t('page.weather')} />
        {account && <PageLink page="trips" label={t('menu.trips')} />}
      </nav>
      <button type="button" class="icon-button" popovertarget="menu" aria-label={t('menu.open')}>
        <Icon name="menu" />
      </button>
      <Menu />
    </header>
  );
}
