import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../locale/messages.ts';
import { useUnits } from '../shell/use-units.ts';
import { draftChanges, type OpenedFile, OwnRoute } from '../tracks/own-route.tsx';
import { SpeedField, TrackPicker } from '../tracks/track-picker.tsx';
import type { TripDraft } from './trip-draft.ts';
import { TripPlaces } from './trip-places.tsx';
import { type FormSection, TripSettings, When } from './trip-settings.tsx';

export function TripForm({
  initial,
  onSubmit,
}: {
  initial: TripDraft;
  onSubmit(draft: TripDraft): void;
}): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [units] = useUnits();
  const [file, setFile] = useState<OpenedFile>();
  const [draft, setDraft] = useState(initial);
  const [shown, setShown] = useState(initial);
  // The address can change without the form: a dragged stop, or Back.
  if (shown !== initial) {
    setShown(initial);
    setDraft(initial);
  }
  const change: FormSection['change'] = (changes) => setDraft((before) => ({ ...before, ...changes }));

  function takeRoute(opened: OpenedFile): void {
    const route = opened.routes[opened.chosen];
    if (route) change(draftChanges(route, draft, units));
    setFile(opened);
  }

  function finishWith(to: string): void {
    change({ to });
    if (form.current?.reportValidity()) onSubmit({ ...draft, to, choice: null });
  }

  return (
    <form
      ref={form}
      class="card stack trip-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit({ ...draft, choice: null });
      }}
    >
      <OwnRoute draft={draft} change={change} file={file} onChoose={takeRoute} />
      {draft.track ? (
        <SpeedField draft={draft} change={change} />
      ) : (
        <TripPlaces draft={draft} change={change} onDone={finishWith} />
      )}
      {draft.areas.length > 0 && (
        <p class="notice">
          <strong class="grow">{t('form.areas', { count: draft.areas.length })}</strong>
          <button type="button" onClick={() => change({ areas: [] })}>
            {t('action.remove')}
          </button>
        </p>
      )}
      <When draft={draft} change={change} />
      <button type="submit" class="primary">
        {t('form.submit')}
      </button>
      <details>
        <summary>{t('form.more')}</summary>
        <div class="stack">
          <button
            type="button"
            disabled={draft.stops.length >= MAX_STOPS || draft.track !== ''}
            onClick={() => change({ stops: [...draft.stops, { place: '', stayMinutes: '30' }] })}
          >
            {t('form.addStop')}
          </button>
          <TripSettings draft={draft} change={change} />
          {!draft.track && <SpeedField draft={draft} change={change} />}
          <TrackPicker onOpen={(routes) => takeRoute({ routes, chosen: 0 })} />
        </div>
      </details>
    </form>
  );
}
