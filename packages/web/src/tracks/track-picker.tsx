import { UNIT_NAMES } from '@sweater-weather/geo/units';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';
import { readSpeed, writeSpeed } from '../planner/encoded-marks.ts';
import type { FormSection } from '../planner/trip-settings.tsx';
import { useUnits } from '../shell/use-units.ts';
import type { FileRoute } from './file-route.ts';
import type { FileProblem } from './formats/contents.ts';
import { MAX_ARCHIVE_ENTRIES, MAX_FILE_MEGABYTES, MAX_UNPACKED_MEGABYTES } from './limits.ts';

const LIMITS = {
  megabytes: MAX_FILE_MEGABYTES,
  unpackedMegabytes: MAX_UNPACKED_MEGABYTES,
  entries: MAX_ARCHIVE_ENTRIES,
};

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

export function TrackPicker({ onOpen }: { onOpen(routes: FileRoute[]): void }): JSX.Element {
  const [problem, setProblem] = useState<FileProblem>();
  const [isReading, setIsReading] = useState(false);

  async function open(file: File): Promise<FileProblem | undefined> {
    if (file.size > MAX_FILE_MEGABYTES * 1e6) return 'tooLarge';
    const { readTrackFile } = await import('./read-track-file.ts');
    const read = readTrackFile(new Uint8Array(await file.arrayBuffer()));
    if ('problem' in read) return read.problem;
    onOpen(read.routes);
    return undefined;
  }

  async function onChosen(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    setIsReading(true);
    setProblem(await open(file).catch(() => 'unreadable' as const));
    setIsReading(false);
    input.value = '';
  }

  return (
    <>
      {/* With no `accept`, since iOS greys out the types that it does not know. */}
      <Field
        label={t('track.open', LIMITS)}
        type="file"
        onChange={({ currentTarget }) => onChosen(currentTarget)}
      />
      <p role="status" class={isReading ? 'quiet' : 'unseen'}>
        {isReading && t('status.working')}
      </p>
      {problem && (
        <p role="alert" class="notice failure">
          {t(`track.${problem}`, LIMITS)}
        </p>
      )}
    </>
  );
}
