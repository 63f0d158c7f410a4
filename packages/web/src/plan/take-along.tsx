import type { JSX } from 'preact';
import { Form } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import { APPLE_MAPS, GOOGLE_MAPS, type HandOff, handOff, isDrawn } from './navigation-links.ts';
import { SharePlan } from './share-plan.tsx';

type Link = HandOff & { app: string };

function notCarried(links: Link[], { shown, draft }: Plans): string[] {
  return [
    ...links.flatMap(({ app, endsAt, unavoided }) => [
      endsAt !== null && t('along.endsEarly', { app, place: endsAt }),
      ...unavoided.map((kind) => t('along.unavoided', { app, kind })),
    ]),
    isDrawn(draft) && t(draft.track ? 'along.noTrack' : 'along.noAreas'),
    shown.breaks.length > 0 && t('along.noBreaks'),
  ].filter((note) => note !== false);
}

export function TakeAlong({ plans, tripId }: { plans: Plans; tripId: string | undefined }): JSX.Element {
  const { shown, draft } = plans;
  const links: Link[] = [
    { app: 'Google Maps', ...handOff(GOOGLE_MAPS, shown, draft) },
    { app: t('along.apple'), ...handOff(APPLE_MAPS, shown, draft) },
  ];
  const save = (extension: 'gpx' | 'ics') => async () =>
    (await import('./downloads.ts')).download(plans, extension, tripId);
  return (
    <section class="card stack screen-only">
      <h2>{t('along.title')}</h2>
      <SharePlan plans={plans} />
      <div class="take-along">
        {links.map(({ app, url }) => (
          <a key={app} class="button" href={url} target="_blank" rel="noopener">
            {app}
          </a>
        ))}
      </div>
      <div class="notes">
        {notCarried(links, plans).map((note) => (
          <p key={note} class="caution">
            {note}
          </p>
        ))}
        <p class="quiet">{t('along.otherRoads')}</p>
      </div>
      <div class="take-along">
        <Form submit="GPX" look="secondary" onSubmit={save('gpx')} />
        <Form submit={t('along.calendar')} look="secondary" onSubmit={save('ics')} />
        <button type="button" onClick={() => print()}>
          {t('along.print')}
        </button>
      </div>
    </section>
  );
}
