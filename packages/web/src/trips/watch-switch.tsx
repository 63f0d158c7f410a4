import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { api, bodyOf, type SavedTrip } from '../api/client.ts';
import { Checkbox } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';

export function WatchSwitch({
  trip: { id, attributes },
  onChanged,
}: {
  trip: SavedTrip;
  onChanged(): void;
}): JSX.Element {
  const [watch, setWatch] = useState(attributes.watch);
  const [failure, setFailure] = useState<Error>();
  useEffect(() => setWatch(attributes.watch), [attributes.watch]);
  if (!attributes.depart_at && !attributes.arrive_by) return <p class="quiet">{t('watch.needsTime')}</p>;

  async function change(isOn: boolean): Promise<void> {
    setWatch(isOn);
    setFailure(undefined);
    try {
      await bodyOf(api.PATCH('/api/v1/trips/{id}', { params: { path: { id } }, body: { watch: isOn } }));
      onChanged();
    } catch (error) {
      setWatch(!isOn);
      setFailure(error as Error);
    }
  }

  return (
    <>
      <Checkbox label={t('watch.switch')} checked={watch} onChange={change} />
      {failure && (
        <p role="alert" class="notice failure">
          {failure.message}
        </p>
      )}
    </>
  );
}
