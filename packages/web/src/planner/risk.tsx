import type { JSX } from 'preact';
import type { Risk } from '../api/client.ts';

/** Each risk has a sign and a name, so that it is not shown by colour alone. */
export const RISKS: Record<Risk, { sign: string; name: string; rank: number }> = {
  none: { sign: '✓', name: 'No hazards', rank: 0 },
  low: { sign: '•', name: 'Low risk', rank: 1 },
  unknown: { sign: '?', name: 'No forecast', rank: 2 },
  moderate: { sign: '!', name: 'Moderate risk', rank: 3 },
  high: { sign: '!!', name: 'High risk', rank: 4 },
  severe: { sign: '!!!', name: 'Severe risk', rank: 5 },
};

export const needsCare = (risk: Risk): boolean => RISKS[risk].rank > RISKS.low.rank;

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
      <RiskSign risk={risk} /> {RISKS[risk].name}
    </span>
  );
}
