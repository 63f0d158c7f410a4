import type { JSX } from 'preact';
import { Form } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import { navigationLinks, pointsToPass } from './navigation-links.ts';

export function TakeAlong({ plans: { shown, draft } }: { plans: Plans }): JSX.Element {
  const { google, apple } = navigationLinks(shown, pointsToPass(shown, draft));
  const save = (extension: 'gpx' | 'ics') => async () =>
    (await import('./downloads.ts')).download(shown, extension);
  return (
    <section class="card stack screen-only">
      <h2>{t('along.title')}</h2>
      <div class="take-along">
        <a class="button" href={google} target="_blank" rel="noopener">
          Google Maps
        </a>
        <a class="button" href={apple} target="_blank" rel="noopener">
          {t('along.apple')}
        </a>
        <Form submit="GPX" look="secondary" onSubmit={save('gpx')} />
        <Form submit={t('along.calendar')} look="secondary" onSubmit={save('ics')} />
        <button type="button" onClick={() => print()}>
          {t('along.print')}
        </button>
      </div>
      <p class="quiet">{t('along.otherRoads')}</p>
    </section>
  );
}
