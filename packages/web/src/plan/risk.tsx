import type { JSX } from 'preact';
import type { Risk } from '../api/client.ts';
import { t } from '../locale/messages.ts';
import { RISKS } from './risks.ts';

export function RiskSign({ risk }: { risk: Risk }): JSX.Element {
  return (
    <span class={`sign risk-${risk}`} aria-hidden="true">
      {RISKS[risk].sign}
    </span>
  );
}

export function RiskBadge({ risk }: { risk: Risk }): JSX.Element {
  return (
    <span class="badge">
      <RiskSign risk={risk} /> {t(`risk.${risk}`)}
    </span>
  );
}
