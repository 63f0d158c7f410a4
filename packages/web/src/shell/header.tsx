import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import logo from '../logo.svg';
import { useSession } from './session.tsx';
import { useUnits } from './use-units.ts';

function UnitsSwitch(): JSX.Element {
  const [units, choose] = useUnits();
  return (
    <fieldset class="switch" aria-label="Units">
      <button type="button" aria-pressed={units === 'imperial'} onClick={() => choose('imperial')}>
        °F
      </button>
      <button type="button" aria-pressed={units === 'metric'} onClick={() => choose('metric')}>
        °C
      </button>
    </fieldset>
  );
}

export function Header(): JSX.Element {
  const { path } = useLocation();
  const { profile } = useSession();
  const links = {
    '/': 'Weather',
    '/plan': 'Plan a trip',
    ...(profile && { '/trips': 'My trips', '/profile': 'Profile' }),
    ...(profile === null && { '/login': 'Log in', '/signup': 'Sign up' }),
  };
  return (
    <header class="masthead">
      <a class="brand" href="/">
        <img src={logo} alt="" width="30" height="30" /> Sweater Weather
      </a>
      <nav aria-label="Main">
        {Object.entries(links).map(([href, label]) => (
          <a key={href} href={href} aria-current={path === href ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <UnitsSwitch />
    </header>
  );
}
