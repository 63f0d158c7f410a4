import { MINUTE_MS } from '@sweater-weather/geo/time';
import type { JSX } from 'preact';
import type { Loading } from '../api/use-request.ts';
import { age } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { useNow } from '../offline/use-now.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import { titleOf } from './plan-facts.ts';

const FRESH_MS = 30 * MINUTE_MS;

/** Says so when the plan on screen is old, or is not the one that was last asked for. */
export function PlanAge({ plans, request }: { plans: Plans; request: Loading<unknown> }): JSX.Element | null {
  const ms = useNow() - plans.fetchedAt;
  if (!request.error && ms < FRESH_MS) return null;
  return (
    <div class="notice">
      <p>{t('plan.age', { trip: titleOf(plans.shown), age: age(ms) })}</p>
      {!request.error && (
        <button type="button" onClick={request.reload}>
          {t('action.refresh')}
        </button>
      )}
    </div>
  );
}
