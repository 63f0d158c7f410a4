import type { JSX } from 'preact';
import { useLocation } from 'preact-iso';
import { Page } from '../controls/page.tsx';
import { WeatherPage } from '../forecast/weather-page.tsx';
import { t } from '../locale/messages.ts';
import { KeptPlanList } from '../offline/kept-plan-list.tsx';
import { useSession } from '../shell/session.tsx';
import { draftFromQuery, plannerAddress, type TripDraft } from './trip-draft.ts';
import { TripForm } from './trip-form.tsx';

const BLANK = draftFromQuery(new URLSearchParams());
const EXAMPLE = plannerAddress({ ...BLANK, from: 'Chicago, IL', to: 'Seattle, WA' });

export function Start({ initial, onSubmit }: Parameters<typeof TripForm>[0]): JSX.Element {
  const name = useSession().account?.display_name;
  return (
    <div class="start">
      <section class="welcome">
        {name && <p>{t('menu.hello', { name })}</p>}
        <h2>{t('home.title')}</h2>
        <p>{t('home.pitch')}</p>
        <a href={EXAMPLE}>{t('home.example')}</a>
      </section>
      <TripForm initial={initial} onSubmit={onSubmit} />
      <KeptPlanList />
    </div>
  );
}

export function HomePage(): JSX.Element {
  const { query, route } = useLocation();
  // The forecast's first address, which links still use.
  if (query.location) return <WeatherPage />;
  return (
    <Page title={t('page.plan')} hidesTitle>
      <Start initial={BLANK} onSubmit={(draft: TripDraft) => route(plannerAddress(draft))} />
    </Page>
  );
}
