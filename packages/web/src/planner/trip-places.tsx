import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import type { LinkedRoute } from '@sweater-weather/map-links/map-link';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Select } from '../controls/form.tsx';
import { IconButton } from '../controls/icon.tsx';
import { PlaceInput } from '../controls/place-input.tsx';
import { duration } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { draftFromLink, labelOf } from './linked-route.ts';
import { myLocation } from './locate.ts';
import { reversed } from './trip-draft.ts';
import type { FormSection } from './trip-settings.tsx';

const STAY_MINUTES = [0, 30, 60, 120, 240, 720];

function Stops({
  draft: { stops },
  change,
  onRoute,
}: FormSection & { onRoute(route: LinkedRoute): void }): JSX.Element {
  return (
    <>
      {stops.map((stop, index) => (
        <div class="row stop" key={index}>
          <PlaceInput
            label={t('form.stop', { number: index + 1 })}
            value={labelOf(stop.place)}
            onRoute={onRoute}
            onInput={(place) => change({ stops: stops.with(index, { ...stop, place }) })}
          />
          <Select
            label={t('form.stay')}
            value={stop.stayMinutes}
            options={STAY_MINUTES.map((minutes) => [String(minutes), duration(minutes * 60)])}
            onChange={(stayMinutes) => change({ stops: stops.with(index, { ...stop, stayMinutes }) })}
          />
          <IconButton
            name="close"
            label={t('form.removeStop', { number: index + 1 })}
            onClick={() => change({ stops: stops.toSpliced(index, 1) })}
          />
        </div>
      ))}
    </>
  );
}

export function TripPlaces({
  draft,
  change,
  onDone,
}: FormSection & { onDone(to: string): void }): JSX.Element {
  const [located, setLocated] = useState<{ place?: string; failure?: string }>({});
  const [linkNote, setLinkNote] = useState('');
  const shown = (place: string): string => (place === located.place ? t('form.myLocation') : labelOf(place));

  function fillFrom(route: LinkedRoute): void {
    const trip = draftFromLink(route);
    if (trip) change(trip);
    setLinkNote(trip ? t('link.filled') : t('link.tooManyStops', { count: MAX_STOPS }));
  }

  async function locate(): Promise<void> {
    try {
      const place = await myLocation();
      setLocated({ place });
      change({ from: place });
    } catch (error) {
      setLocated({ failure: (error as Error).message });
    }
  }

  return (
    <>
      <div class="row">
        <PlaceInput
          label={t('form.from')}
          value={shown(draft.from)}
          onInput={(from) => change({ from })}
          onRoute={fillFrom}
        />
        <IconButton name="locate" label={t('form.useMyLocation')} onClick={locate} />
      </div>
      {located.failure && (
        <p role="alert" class="notice failure">
          {located.failure}
        </p>
      )}
      <Stops draft={draft} change={change} onRoute={fillFrom} />
      <div class="row">
        <PlaceInput
          label={t('form.to')}
          value={shown(draft.to)}
          onInput={(to) => change({ to })}
          onRoute={fillFrom}
          onPick={(to, isByEnter) => (isByEnter ? onDone(to) : change({ to }))}
        />
        <IconButton name="swap" label={t('form.swap')} onClick={() => change(reversed(draft))} />
      </div>
      <p role="status" class={linkNote ? 'notice' : 'unseen'}>
        {linkNote}
      </p>
    </>
  );
}
