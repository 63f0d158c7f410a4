import { formatLatLng } from '@sweater-weather/geo/geometry';
import { showDistance, UNIT_NAMES } from '@sweater-weather/geo/units';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../controls/form.tsx';
import { measure } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { encodeLine, readSpeed, writeSpeed } from '../planner/encoded-marks.ts';
import type { FormSection } from '../planner/trip-settings.tsx';
import { useUnits } from '../shell/use-units.ts';

const MAX_MEGABYTES = 20;
const NOTABLE_GAP_METRES = 5000;

export function SpeedField({ draft, change }: FormSection): JSX.Element {
  const [units] = useUnits();
  return (
    <Field
      label={t('track.speed', { unit: UNIT_NAMES[units].speed })}
      type="number"
      min={5}
      max={200}
      step="any"
      required={draft.track !== ''}
      key={`${units} ${draft.track}`}
      defaultValue={String(readSpeed(draft.speed, units) ?? '')}
      onInput={({ currentTarget }) => change({ speed: writeSpeed(currentTarget.valueAsNumber, units) })}
    />
  );
}

export function TrackPicker({ draft, change }: FormSection): JSX.Element {
  const [units] = useUnits();
  const [note, setNote] = useState('');

  /** Gives what there is to say about the file. */
  async function open(file: File): Promise<string> {
    if (file.size > MAX_MEGABYTES * 1e6) return t('track.tooLarge', { megabytes: MAX_MEGABYTES });
    const { readTrackFile } = await import('./read-track-file.ts');
    const read = readTrackFile(new Uint8Array(await file.arrayBuffer()), new DOMParser());
    if ('problem' in read) return t(`track.${read.problem}`);
    const places = read.line.map(formatLatLng);
    change({
      from: places[0] ?? '',
      to: places.at(-1) ?? '',
      stops: [],
      track: encodeLine(read.line.map(({ lat, lng }) => [lng, lat])),
      speed: draft.speed || (units === 'metric' ? '80kmh' : '50mph'),
    });
    const gap = measure(showDistance(read.gapMetres, units), 'distance', units);
    return read.gapMetres > NOTABLE_GAP_METRES ? t('track.gap', { gap }) : '';
  }

  async function onChosen(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (file) setNote(await open(file).catch(() => t('track.unreadable')));
    input.value = '';
  }

  return (
    <>
      {/* With no `accept`, since iOS greys out the types that it does not know. */}
      <Field
        label={t('track.open', { megabytes: MAX_MEGABYTES })}
        type="file"
        onChange={({ currentTarget }) => onChosen(currentTarget)}
      />
      {note && (
        <p role="alert" class="notice">
          {note}
        </p>
      )}
    </>
  );
}
