import { MAX_STOPS } from '@sweater-weather/contracts/limits';
import { distanceMetres, formatLatLng } from '@sweater-weather/geo/geometry';
import type { JSX } from 'preact';
import type { Plan } from '../api/client.ts';
import { Field } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';
import type { Pin } from '../planner/encoded-marks.ts';
import type { TripDraft } from '../planner/trip-draft.ts';
import { labelWidth } from './label-width.ts';
import type { Marker } from './markers.tsx';

export const MAX_PINS = 20;

export const pinMarkers = (pins: Pin[], onSelect: (index: number) => void): Marker[] =>
  pins.map((pin, index) => ({
    key: `pin ${index}`,
    position: pin,
    className: 'pin',
    isEssential: true,
    width: 16 + labelWidth(pin.title),
    content: <span>{pin.title}</span>,
    label: pin.title,
    onSelect: () => onSelect(index),
    isOpenedByTapOnly: true,
  }));

/** The stop goes between the two places where the route now comes nearest to it. */
function withStopAt(pin: Pin, draft: TripDraft, { points }: Plan): TripDraft {
  const gaps = points.map((point) => distanceMetres(point, pin));
  const passed = points.slice(0, gaps.indexOf(Math.min(...gaps)));
  const index = passed.filter(({ kind }) => kind === 'stop' || kind === 'via').length;
  return {
    ...draft,
    choice: null,
    stops: draft.stops.toSpliced(index, 0, { place: formatLatLng(pin), stayMinutes: '30' }),
  };
}

interface Props {
  pin: Pin;
  draft: TripDraft;
  plan: Plan;
  /** `what` is set for a change that is worth an offer to undo it. */
  onDone(draft: TripDraft, what?: string): void;
}

/** Names a pin that is new or was tapped, makes it a stop, or removes it. */
export function PinCard({ pin, draft, plan, onDone }: Props): JSX.Element {
  const without = { ...draft, pins: draft.pins.filter((other) => other !== pin) };
  return (
    <form
      class="card pin-card stack"
      onSubmit={(event) => {
        event.preventDefault();
        const title = String(new FormData(event.currentTarget).get('title')).trim() || pin.title;
        onDone({ ...draft, pins: [...without.pins, { ...pin, title }] });
      }}
    >
      <div class="row">
        <Field label={t('pin.title')} name="title" defaultValue={pin.title} maxLength={60} />
        <button type="submit" class="primary">
          {t('action.save')}
        </button>
      </div>
      <div class="buttons">
        {draft.stops.length < MAX_STOPS && !draft.track && (
          <button type="button" onClick={() => onDone(withStopAt(pin, without, plan), t('pin.isStop'))}>
            {t('pin.makeStop')}
          </button>
        )}
        <button type="button" onClick={() => onDone(without, t('pin.removed'))}>
          {t('action.remove')}
        </button>
      </div>
    </form>
  );
}
