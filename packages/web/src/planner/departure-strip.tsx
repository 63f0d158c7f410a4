import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Plan } from '../api/client.ts';
import { clockTime, weekday } from '../format.ts';
import { RISKS, RiskSign } from './risk.tsx';

export function DepartureStrip({
  plan,
  onPick,
}: {
  plan: Plan;
  onPick(departAt: string): void;
}): JSX.Element {
  const strip = useRef<HTMLUListElement>(null);

  useEffect(() => {
    const chosen = strip.current?.querySelector<HTMLElement>('[aria-pressed=true]');
    if (strip.current && chosen)
      strip.current.scrollLeft = chosen.offsetLeft - (strip.current.clientWidth - chosen.offsetWidth) / 2;
  }, [plan]);

  return (
    <ul class="departures" ref={strip} aria-label="Departure times">
      {plan.departures.map(({ depart_at, risk }) => {
        const isBest = depart_at === plan.best_departure.depart_at;
        return (
          <li key={depart_at}>
            <button
              type="button"
              class={`risk-${risk}`}
              aria-pressed={depart_at === plan.depart_at}
              onClick={() => onPick(depart_at)}
            >
              <small>{isBest ? `★ ${weekday(depart_at)}` : weekday(depart_at)}</small>{' '}
              <time dateTime={depart_at}>{clockTime(depart_at)}</time>
              <span class="unseen">{`: ${RISKS[risk].name}${isBest ? ', recommended' : ''}`}</span>
              <RiskSign risk={risk} />
            </button>
          </li>
        );
      })}
    </ul>
  );
}
