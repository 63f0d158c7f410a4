import type { ComponentChildren, JSX } from 'preact';
import type { Plan } from '../api/client.ts';
import { dayAndTime } from '../format.ts';

const ITEM_NAMES: Record<Plan['pack'][number]['item'], string> = {
  sweater: 'A sweater',
  coat: 'A coat',
  umbrella: 'An umbrella',
  sunscreen: 'Sunscreen',
  ice_scraper: 'An ice scraper',
};

function Notes({
  title,
  entries,
  children,
}: {
  title: string;
  entries: [string, string][];
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card">
      <h3>{title}</h3>
      <ul class="notes">
        {entries.map(([name, detail]) => (
          <li key={name + detail}>
            <strong>{name}</strong> <span class="quiet">{detail}</span>
          </li>
        ))}
      </ul>
      {entries.length === 0 && <p class="quiet">{children}</p>}
    </section>
  );
}

export function PlanNotes({
  plan: { alerts, ferries, overnight_stops, pack, points },
}: {
  plan: Plan;
}): JSX.Element {
  return (
    <div class="columns">
      {alerts.length > 0 && (
        <Notes
          title="Official alerts as you pass"
          entries={alerts.map(({ event, place, ends_at, instruction }) => [
            event,
            `From ${place}${ends_at ? `, until ${dayAndTime(ends_at)}` : ''}. ${instruction ?? ''}`,
          ])}
        />
      )}
      {ferries.length > 0 && (
        <Notes
          title="Ferries"
          entries={ferries.map(({ name, depart_at, arrive_at }) => [
            name,
            `${dayAndTime(depart_at)} to ${dayAndTime(arrive_at)}`,
          ])}
        />
      )}
      {overnight_stops.length > 0 && (
        <Notes
          title="Where to sleep"
          entries={overnight_stops.map(({ place, arrive_at, depart_at }) => [
            place,
            `${dayAndTime(arrive_at)} to ${dayAndTime(depart_at)}`,
          ])}
        />
      )}
      <Notes title="What to pack" entries={pack.map(({ item, reason }) => [ITEM_NAMES[item], reason])}>
        {points.at(-1)?.weather ? 'Nothing special.' : 'There is no forecast yet for when you arrive.'}
      </Notes>
    </div>
  );
}
