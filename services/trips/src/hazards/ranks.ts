import type { Risk } from '@sweater-weather/contracts/public/trip-plans';
import { type Level, MODERATE } from './thresholds.ts';

export const RISK_BY_LEVEL = ['none', 'low', 'moderate', 'high', 'severe'] as const;

/** From best to worst. Not knowing is worse than anything good, and a known danger is still the thing to tell. */
export const RISK_RANKS = { none: 0, low: 1, unknown: 2, moderate: 3, high: 4, severe: 5 } as const;

/** A risk as advice sees it, where `none` and `low` are both good. */
export const RANK = { good: 1, unknown: 2, moderate: 3, high: 4, severe: 5 } as const;
export type Rank = (typeof RANK)[keyof typeof RANK];
export const RANKS: readonly Rank[] = Object.values(RANK);

export const rankOf = (risk: Risk): Rank => (risk === 'none' ? RANK.good : RISK_RANKS[risk]);

export const rankOfLevel = (level: Level, isKnown = true): Rank =>
  level < MODERATE && !isKnown ? RANK.unknown : rankOf(RISK_BY_LEVEL[level]);

export const worseRank = (first: Rank, second: Rank): Rank => (first > second ? first : second);
