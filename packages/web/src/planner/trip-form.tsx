import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Select } from '../controls/form.tsx';
import { PlaceInput } from '../controls/place-input.tsx';
import type { Avoidable, TripDraft } from './trip-draft.ts';

interface Part {
  draft: TripDraft;
  change(changes: Partial<TripDraft>): void;
}

const MAX_STOPS = 23;
const AVOIDABLE: Avoidable[] = ['tolls', 'highways', 'ferries'];
const STAYS: [string, string][] = [
  ['0', 'No stay'],
  ['30', '30 min'],
  ['60', '1 hour'],
  ['120', '2 hours'],
  ['240', '4 hours'],
  ['720', '12 hours'],
];

const inHours = (hours: number[]): [string, string][] =>
  hours.map((count) => [String(count), `${count} hours`]);

function Stops({ draft: { stops }, change }: Part): JSX.Element {
  return (
    <>
      {stops.map((stop, index) => (
        <div class="row stop" key={index}>
          <PlaceInput
            label={`Stop ${index + 1}`}
            value={stop.place}
            onInput={(place) => change({ stops: stops.with(index, { ...stop, place }) })}
          />
          <Select
            label="Stay"
            value={stop.stayMinutes}
            options={STAYS}
            onChange={(stayMinutes) => change({ stops: stops.with(index, { ...stop, stayMinutes }) })}
          />
          <button
            type="button"
            aria-label={`Remove stop ${index + 1}`}
            onClick={() => change({ stops: stops.toSpliced(index, 1) })}
          >
            ×
          </button>
        </div>
      ))}
    </>
  );
}

function Options({ draft, change }: Part): JSX.Element {
  const toggle = (kind: Avoidable): void =>
    change({ avoid: AVOIDABLE.filter((each) => draft.avoid.includes(each) !== (each === kind)) });
  return (
    <details>
      <summary>Vehicle and roads</summary>
      <div class="stack">
        <Select
          label="Vehicle"
          value={draft.vehicle}
          onChange={(vehicle) => change({ vehicle })}
          options={[
            ['car', 'Car'],
            ['motorcycle', 'Motorcycle'],
            ['high_profile', 'Van, camper or truck'],
          ]}
        />
        <fieldset class="choices">
          <legend>Avoid</legend>
          {AVOIDABLE.map((kind) => (
            <label key={kind}>
              <input type="checkbox" checked={draft.avoid.includes(kind)} onChange={() => toggle(kind)} />{' '}
              {kind}
            </label>
          ))}
        </fieldset>
      </div>
    </details>
  );
}

export function TripForm({
  initial,
  onSubmit,
}: {
  initial: TripDraft;
  onSubmit(draft: TripDraft): void;
}): JSX.Element {
  const [draft, setDraft] = useState(initial);
  const [shown, setShown] = useState(initial);
  // The address can change without the form: a picked departure, a dragged stop, or Back.
  if (shown !== initial) {
    setShown(initial);
    setDraft(initial);
  }
  const change: Part['change'] = (changes) => setDraft((before) => ({ ...before, ...changes }));

  return (
    <form
      class="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(draft);
      }}
    >
      <PlaceInput label="From" value={draft.from} onInput={(from) => change({ from })} />
      <Stops draft={draft} change={change} />
      <PlaceInput label="To" value={draft.to} onInput={(to) => change({ to })} />
      <button
        type="button"
        class="plain"
        disabled={draft.stops.length >= MAX_STOPS}
        onClick={() => change({ stops: [...draft.stops, { place: '', stayMinutes: '30' }] })}
      >
        + Add a stop
      </button>
      <div class="row when">
        <Select
          label="When"
          value={draft.when}
          onChange={(when) => change({ when, time: draft.time.slice(0, 16) })}
          options={[
            ['now', 'Leave now'],
            ['depart', 'Leave at'],
            ['arrive', 'Arrive by'],
          ]}
        />
        {draft.when !== 'now' && (
          <Field
            label="Local time"
            type="datetime-local"
            required
            value={draft.time.slice(0, 16)}
            onInput={(event) => change({ time: event.currentTarget.value })}
          />
        )}
      </div>
      <div class="row">
        <Select
          label="Flexible by"
          value={draft.flexibleHours}
          onChange={(flexibleHours) => change({ flexibleHours })}
          options={[['0', 'Not at all'], ...inHours([3, 6, 12, 24, 48])]}
        />
        <Select
          label="Driving a day"
          value={draft.dailyHours}
          onChange={(dailyHours) => change({ dailyHours })}
          options={[['', 'No limit'], ...inHours([4, 6, 8, 10, 12])]}
        />
      </div>
      <Options draft={draft} change={change} />
      <button type="submit" class="primary">
        Plan the trip
      </button>
    </form>
  );
}
