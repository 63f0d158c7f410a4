import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../locale/messages.ts';
import { SpeedField, TrackPicker } from '../tracks/track-picker.tsx';
import type { TripDraft } from './trip-draft.ts';
import { TripPlaces } from './trip-places.tsx';
import { type FormSection, TripSettings, When } from './trip-settings.tsx';

export const MAX_STOPS = 23;

function Removable({ label, onRemove }: { label: string; onRemove(): void }): JSX.Element {
  return (
    <p class="notice">
      <strong class="grow">{label}</strong>
      <button type="button" onClick={onRemove}>
        {t('action.remove')}
      </button>
    </p>
  );
}

export function TripForm({
  initial,
  onSubmit,
}: {
  initial: TripDraft;
  onSubmit(draft: TripDraft): void;
}): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [draft, setDraft] = useState(initial);
  const [shown, setShown] = useState(initial);
  // The address can change without the form: a dragged stop, or Back.
  if (shown !== initial) {
    setShown(initial);
    setDraft(initial);
  }
  const change: FormSection['change'] = (changes) => setDraft((before) => ({ ...before, ...changes }));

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
      {draft.track ? (
        <>
          <Removable label={t('track.own')} onRemove={() => change({ track: '' })} />
          <SpeedField draft={draft} change={change} />
        </>
      ) : (
        <TripPlaces draft={draft} change={change} onDone={finishWith} />
      )}
      {draft.areas.length > 0 && (
        <Removable
          label={t('form.areas', { count: draft.areas.length })}
          onRemove={() => change({ areas: [] })}
        />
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
          <TrackPicker draft={draft} change={change} />
        </div>
      </details>
    </form>
  );
}
