import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LocationProvider, Route, Router } from 'preact-iso';
import { LogInPage, SignUpPage } from '../account/log-in-page.tsx';
import { ProfilePage } from '../account/profile-page.tsx';
import { ResetPasswordPage } from '../account/reset-password-page.tsx';
import { api } from '../api/client.ts';
import { Page } from '../controls/page.tsx';
import { HomePage } from '../forecast/home-page.tsx';
import { PlannerPage } from '../planner/planner-page.tsx';
import { IS_DEMO } from '../server-settings.ts';
import { JoinPage } from '../trips/join-page.tsx';
import { TripPage } from '../trips/trip-page.tsx';
import { TripsPage } from '../trips/trips-page.tsx';
import { Header } from './header.tsx';
import { SessionProvider } from './session.tsx';

function SimulationNotice(): JSX.Element | null {
  const [isSimulated, setIsSimulated] = useState(IS_DEMO);
  useEffect(
    () =>
      api.use({
        onResponse: ({ response }) =>
          void (response.headers.get('x-data-source') === 'sandbox' && setIsSimulated(true)),
      }),
    [],
  );
  return isSimulated ? (
    <aside class="simulated" aria-label="Demo notice">
      Demo: the weather and the roads are simulated. Plan no real trip by them.
    </aside>
  ) : null;
}

function NotFoundPage(): JSX.Element {
  return (
    <Page title="There is no such page" narrow>
      <p>
        Check the address, or <a href="/">look up the weather</a>.
      </p>
    </Page>
  );
}

export function App(): JSX.Element {
  return (
    <LocationProvider>
      <SessionProvider>
        <SimulationNotice />
        <Header />
        <main>
          <Router>
            <Route path="/" component={HomePage} />
            <Route path="/plan" component={PlannerPage} />
            <Route path="/trips" component={TripsPage} />
            <Route path="/trips/:id" component={TripPage} />
            <Route path="/join" component={JoinPage} />
            <Route path="/login" component={LogInPage} />
            <Route path="/signup" component={SignUpPage} />
            <Route path="/reset-password" component={ResetPasswordPage} />
            <Route path="/profile" component={ProfilePage} />
            <Route default component={NotFoundPage} />
          </Router>
        </main>
        <footer>
          Forecasts can be wrong, so never rest a safety decision on this alone. Check official warnings and
          road reports.{' '}
          <a href="/docs" target="_top">
            API
          </a>
        </footer>
      </SessionProvider>
    </LocationProvider>
  );
}
