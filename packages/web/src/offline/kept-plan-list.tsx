import type { JSX } from 'preact';
import { age } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';
import { keptPlans } from './kept-plans.ts';
import { useNow } from './use-now.ts';

export function KeptPlanList(): JSX.Element | null {
  const plans = keptPlans(useSession().account?.id ?? null);
  const now = useNow();
  if (plans.length === 0) return null;
  return (
    <section class="card">
      <h2>{t('home.lastPlans')}</h2>
      <ul class="rows">
        {plans.map(({ address, title, fetchedAt }) => (
          <li key={address}>
            <a href={address}>
              <strong>{title}</strong> <span class="quiet">{age(now - fetchedAt)}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
