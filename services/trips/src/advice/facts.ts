// What advice has to say, with no words. `sentences.ts` words it.

import type { Rank } from '../hazards/ranks.ts';
import type { HazardName } from '../hazards/rule.ts';
import type { Constraint } from '../planning/constraints.ts';
import type { DrivingRules } from '../planning/driving-rules.ts';
import type { Via } from '../planning/via.ts';

export interface Moment {
  at: number;
  timeZone: string;
}

/** A trip's worst stretch. */
export interface Trouble extends HazardName {
  place: string;
  rank: Rank;
}

export type Action =
  | { kind: 'leave'; moment: Moment; shiftMs: number }
  | { kind: 'take_route'; via: Via }
  | { kind: 'wait'; place: string; from: Moment; until: Moment }
  | { kind: 'start_morning'; place: string; moment: Moment };

export type Gain =
  | { kind: 'miss'; trouble: Trouble; missesMore: boolean }
  | { kind: 'weaken'; trouble: Trouble; to: Rank }
  | { kind: 'shorten'; trouble: Trouble; fromMinutes: number; toMinutes: number }
  | { kind: 'keep_rules'; constraints: Constraint[]; rules: DrivingRules }
  | { kind: 'shorten_days' };

export interface Arrival extends Moment {
  /** Against the trip as asked. */
  delayMs: number;
}

/** The next departure whose weather is good, or at least no worse than moderate. */
export interface Clearing extends Moment {
  isGood: boolean;
}

export interface Advice {
  actions: Action[];
  /** Where to sleep, if that is not where the trip as asked does. */
  nights: string[];
  gain: Gain | null;
  /** The worst that is left. */
  remaining: Trouble | null;
  /** Null for the trip as asked. */
  arrival: Arrival | null;
  /** The rules that it breaks, since nothing keeps them. */
  broken: Constraint[];
  rules: DrivingRules;
  /** Part of it lies past the end of the forecast. */
  isBeyondForecast: boolean;
  /** It is good, but not if one runs an hour early or late. */
  isTight: boolean;
  /** The trip as asked has better weather, but breaks a rule. */
  isAskedSafer: boolean;
  /** The trip as asked is good, and would keep the rules if the driving hours were this much longer at each end. */
  askedMissesHoursByMs: number | null;
  isFallback: boolean;
  /** Its first break is next to the origin, since the window ends too soon. Leaving at this later time does as well. */
  laterStart: (Moment & { origin: string }) | null;
  clearing: Clearing | null;
  /** The codes of the countries that it enters and the trip as asked does not. */
  addedCountries: string[];
}

/** Why a time is `best_departure`. */
export interface DepartureAdvice {
  shiftMs: number;
  gain: Gain | null;
  remaining: Trouble | null;
  /** Set where the arrival moves by clearly more or less than the departure does. */
  arrival: Arrival | null;
  /** It has one driving outside the hours, or for a tiring day. */
  isOutsideHours: boolean;
  isTiring: boolean;
  hasOtherTimes: boolean;
  rules: DrivingRules;
}
