import { AVOIDABLE } from '@sweater-weather/contracts/avoidable';
import type { JSX } from 'preact';
import { Checkbox, Field, Select } from '../controls/form.tsx';
import { duration } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import type { TripDraft } from './trip-draft.ts';

export interface FormSection {
  draft: TripDraft;
  change(changes: Partial<TripDraft>): void;
}

const VEHICLES = ['car', 'motorcycle', 'high_profile', 'trailer'] as const;

const inHours = (none: string, hours: number[]): [string, string][] => [
  ['0', none],
  ...hours.map((count): [string, string] => [String(count), duration(count * 3600)]),
];

export function When({ draft, change }: FormSection): JSX.Element {
  return (
    <div class="row when">
      <Select
        label={t('form.when')}
        value={draft.when}
        onChange={(when) => change({ when, time: draft.time.slice(0, 16) })}
        options={(['now', 'depart', 'arrive'] as const).map((when) => [when, t(`when.${when}`)])}
      />
      {draft.when !== 'now' && (
        <Field
          label={t('form.localTime')}
          type="datetime-local"
          required
          value={draft.time.slice(0, 16)}
          onInput={(event) => change({ time: event.currentTarget.value })}
        />
      )}
    </div>
  );
}

export function TripSettings({ draft, change }: FormSection): JSX.Element {
  const hours = draft.drivingHours.split('-');
  return (
    <>
      <div class="row">
        <Select
          label={t('form.flexible')}
          value={draft.flexibleHours}
          onChange={(flexibleHours) => change({ flexibleHours })}
          options={inHours(t('form.notFlexible'), [3, 6, 12, 24, 48])}
        />
        <Select
          label={t('form.daily')}
          value={draft.dailyHours}
          onChange={(dailyHours) => change({ dailyHours })}
          options={inHours(t('form.noLimit'), [4, 6, 8, 10, 12])}
        />
      </div>
      <div class="row">
        {[t('form.driveFrom'), t('form.driveUntil')].map((label, end) => (
          <Field
            key={label}
            label={label}
            type="time"
            required
            value={hours[end]}
            onInput={({ currentTarget }) =>
              change({ drivingHours: Object.assign([...hours], { [end]: currentTarget.value }).join('-') })
            }
          />
        ))}
      </div>
      <div class="row">
        <Select
          label={t('form.vehicle')}
          value={draft.vehicle}
          onChange={(vehicle) => change({ vehicle })}
          options={VEHICLES.map((vehicle) => [vehicle, t(`vehicle.${vehicle}`)])}
        />
      </div>
      <fieldset class="choices">
        <legend>{t('form.avoid')}</legend>
        {AVOIDABLE.map((kind) => (
          <Checkbox
            key={kind}
            label={t(`avoid.${kind}`)}
            checked={draft.avoid.includes(kind)}
            onChange={(isOn) =>
              change({
                avoid: AVOIDABLE.filter((each) => (each === kind ? isOn : draft.avoid.includes(each))),
              })
            }
          />
        ))}
      </fieldset>
    </>
  );
}
