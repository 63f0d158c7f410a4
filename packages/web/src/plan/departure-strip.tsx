import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clockTime, weekday } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import type { Choice } from '../planner/trip-draft.ts';
import { RiskSign } from './risk.tsx';

export function DepartureStrip({
  plans: { asked, shown },
  onPick,
}: {
  plans: Plans;
  onPick(choice: Choice | null): void;
}): JSX.Element {
  const strip = useRef<HTMLUListElement>(null);

  // Only for a new question, so that the strip stays still under a finger.
  useEffect(() => {
    const chosen = strip.current?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (strip.current && chosen)
      strip.current.scrollLeft = chosen.offsetLeft - (strip.current.clientWidth - chosen.offsetWidth) / 2;
  }, [asked]);

  return (
    <ul class="departures" ref={strip} aria-label={t('options.otherTimes')}>
      {asked.departures.map(({ depart_at, arrive_at, risk }) => (
        <li key={depart_at}>
          <button
            type="button"
            class={`risk-${risk}`}
            aria-pressed={depart_at === shown.depart_at && arrive_at === shown.arrive_at}
            onClick={() => onPick(depart_at === asked.depart_at ? null : { depart_at })}
          >
            <small>{weekday(depart_at)}</small> <time dateTime={depart_at}>{clockTime(depart_at)}</time>
            <span class="unseen">{`: ${t(`risk.${risk}`)}`}</span>
            <RiskSign risk={risk} />
          </button>
        </li>
      ))}
    </ul>
  );
}
