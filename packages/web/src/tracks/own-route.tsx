import { formatLatLng } from '@sweater-weather/geo/geometry';
import type { Units } from '@sweater-weather/geo/units';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Select } from '../controls/form.tsx';
import { distanceIn } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { decodeLine, encodeLine } from '../planner/encoded-marks.ts';
import { type TripDraft, throughPlaces } from '../planner/trip-draft.ts';
import type { FormSection } from '../planner/trip-settings.tsx';
import { useUnits } from '../shell/use-units.ts';
import type { FileRoute } from './file-route.ts';
import type { Note } from './notes.ts';
import { RoutePreview } from './route-preview.tsx';

/** The ways to drive the file that was opened, and which of them the form was filled from. */
export interface OpenedFile {
  routes: FileRoute[];
  chosen: number;
}

type RouteFields = Pick<TripDraft, 'from' | 'stops' | 'to' | 'track'>;

function fieldsOf({ points, isStops }: FileRoute): RouteFields {
  const places = throughPlaces(points.map(formatLatLng));
  if (isStops) return { ...places, track: '' };
  return { ...places, stops: [], track: encodeLine(points.map(({ lat, lng }) => [lng, lat])) };
}

/** A line needs a speed. Stops go at the router's pace, so they drop the speed that a line brought. */
export function draftChanges(route: FileRoute, draft: TripDraft, units: Units): Partial<TripDraft> {
  const lineSpeed = draft.speed || (units === 'metric' ? '80kmh' : '50mph');
  const stopsSpeed = draft.track ? '' : draft.speed;
  return { ...fieldsOf(route), speed: route.isStops ? stopsSpeed : lineSpeed };
}

function isStillIn(route: FileRoute, draft: TripDraft): boolean {
  const roadOf = ({ from, stops, to, track }: RouteFields): string =>
    [from, ...stops.map(({ place }) => place), to, track].join('|');
  return roadOf(fieldsOf(route)) === roadOf(draft);
}

function labelOf({ name, variant, metres }: FileRoute, index: number, units: Units): string {
  if (variant === 'byRoad') return t('track.byRoad');
  const title = variant ? t('track.asInFile') : name || t('track.numbered', { number: index + 1 });
  return `${distanceIn(metres, units)}: ${title}`;
}

const sentenceOf = (note: Note, units: Units): string =>
  t(`track.${note.kind}`, {
    count: 'count' in note ? note.count : 0,
    distance: 'metres' in note ? distanceIn(note.metres, units) : '',
  });

interface Props extends FormSection {
  file: OpenedFile | undefined;
  onChoose(file: OpenedFile): void;
}

/** What was read from a file, to check before planning. A line that came in the address has no notes. */
export function OwnRoute({ draft, change, file, onChoose }: Props): JSX.Element | null {
  const [units] = useUnits();
  const section = useRef<HTMLElement>(null);
  // The file is picked at the foot of the form, and this is at its head.
  useEffect(() => {
    if (file) section.current?.focus();
  }, [file?.routes]);

  const chosen = file?.routes[file.chosen];
  const route = chosen && isStillIn(chosen, draft) ? chosen : undefined;
  if (!route && !draft.track) return null;
  const points = route?.points ?? decodeLine(draft.track).map(([lng = 0, lat = 0]) => ({ lat, lng }));

  return (
    <section ref={section} class="own-route stack" tabIndex={-1} aria-label={t('track.own')}>
      <p class="row">
        <strong class="grow">{t('track.own')}</strong>
        <button
          type="button"
          onClick={() => change(draft.track ? { track: '', speed: '' } : { from: '', stops: [], to: '' })}
        >
          {t('action.remove')}
        </button>
      </p>
      <RoutePreview points={points} isStops={route?.isStops ?? false} />
      {route && route.notes.length > 0 && (
        <ul>
          {route.notes.map((note) => (
            <li key={note.kind}>{sentenceOf(note, units)}</li>
          ))}
        </ul>
      )}
      {route && file && file.routes.length > 1 && (
        <Select
          label={t('track.choose')}
          value={String(file.chosen)}
          options={file.routes.map((each, index) => [String(index), labelOf(each, index, units)])}
          onChange={(index) => onChoose({ ...file, chosen: Number(index) })}
        />
      )}
    </section>
  );
}
