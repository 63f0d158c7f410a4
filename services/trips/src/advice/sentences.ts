import { MINUTE_MS } from '@sweater-weather/geo/time';
import { RANK } from '../hazards/ranks.ts';
import { listOf } from '../hazards/words.ts';
import type { Advice, Arrival, Clearing, DepartureAdvice, Trouble } from './facts.ts';
import {
  actionPhrase,
  capitalised,
  constraintPhrase,
  constraintsPhrase,
  durationPhrase,
  gainPhrase,
  momentPhrase,
  shiftPhrase,
  troublePhrase,
} from './phrases.ts';

type Sentence = string | false | null;

const MAX_LISTED = 4;
const SAME_ARRIVAL_MS = 10 * MINUTE_MS;

const paragraph = (sentences: Sentence[]): string => sentences.filter(Boolean).join(' ');

function arrivalSentence(arrival: Arrival, now: number): string {
  const change =
    Math.abs(arrival.delayMs) < SAME_ARRIVAL_MS ? 'at about the same time' : shiftPhrase(arrival.delayMs);
  return `You arrive ${change}, ${momentPhrase(arrival, now)}.`;
}

function clearingSentence(clearing: Clearing | null, now: number): string {
  if (!clearing) return 'The forecast shows no time when the road clears.';
  const when = `if you leave ${momentPhrase(clearing, now)}`;
  return clearing.isGood ? `The road is next clear ${when}.` : `The risk next falls to moderate ${when}.`;
}

/** What to do, and what for: "leave on Monday at 09:00 (2 hours later) to miss fog near Hays, KS." */
function instruction({ actions, nights, gain }: Advice, now: number): string | null {
  const phrases = actions.map((action) => actionPhrase(action, now));
  const steps =
    phrases.length > 0 &&
    listOf(
      phrases.length > MAX_LISTED
        ? [...phrases.slice(0, 2), 'keep to the times of the later breaks']
        : phrases,
    );
  const places =
    nights.length > MAX_LISTED + 1
      ? `${nights.slice(0, 2).join('; ')} and ${nights.length - 2} more towns`
      : nights.join('; ');
  const sleep = nights.length > 0 && `spend the ${nights.length > 1 ? 'nights' : 'night'} in ${places}`;
  const purpose = gain && gainPhrase(gain);
  // With both, either may be what misses the weather, so neither gets the credit.
  if (steps && sleep)
    return paragraph([`${steps}.`, `${capitalised(sleep)}.`, purpose && `This is ${purpose}.`]);
  const what = steps || sleep || (purpose && 'drive straight through');
  return what && `${paragraph([what, purpose])}.`;
}

function outlookSentence({ remaining, gain, isBeyondForecast }: Advice): Sentence {
  if (!remaining) return null;
  if (remaining.rank === RANK.unknown)
    return isBeyondForecast
      ? `It is too early to tell: the forecast does not yet reach the time when you pass ${remaining.place}.`
      : `We cannot say whether this is safe: there is ${troublePhrase(remaining)}.`;
  const isImproved = gain !== null && 'trouble' in gain;
  return `${isImproved ? 'Still expect' : 'Expect'} ${troublePhrase(remaining)}.`;
}

function doNotGo(advice: Advice, remaining: Trouble, now: number): Sentence[] {
  const steps = instruction(advice, now);
  const { arrival, broken, clearing, rules } = advice;
  return [
    broken.length > 0
      ? `Do not go: expect ${troublePhrase(remaining)}.`
      : `Do not go: the best way within your times and limits still meets ${troublePhrase(remaining)}.`,
    clearingSentence(clearing, now),
    broken.length > 0 && `The trip as asked also breaks ${constraintsPhrase(broken, rules)}.`,
    steps && `If you must go, ${steps}`,
    arrival && arrivalSentence(arrival, now),
  ];
}

function go(advice: Advice, now: number): Sentence[] {
  const steps = instruction(advice, now);
  const { arrival, broken, remaining, rules, isTight, isFallback } = advice;
  const isAsAsked = arrival === null;
  const hasHazard = remaining !== null && remaining.rank > RANK.unknown;
  return [
    broken.length > 0 &&
      `No way to make this trip keeps all your times and limits. As asked, it breaks ${constraintsPhrase(broken, rules)}.`,
    isAsAsked &&
      !remaining &&
      (broken.length > 0 ? 'Its weather is good.' : 'Go as planned: the weather is good all the way.'),
    isAsAsked && isFallback && 'Go as planned.',
    steps && capitalised(steps),
    outlookSentence(advice),
    hasHazard && advice.isBeyondForecast && 'It is too early to tell for the last part of the trip.',
    isAsAsked &&
      hasHazard &&
      broken.length === 0 &&
      !isFallback &&
      'No other time, wait or route that we tried is clearly better.',
    arrival && arrivalSentence(arrival, now),
    isTight && 'Keep to these times: an hour earlier or later, the weather may not be good.',
  ];
}

/** What to do, what that misses, and what it costs. */
export function optionReason(advice: Advice, now: number): string {
  const { remaining, isAskedSafer, askedMissesHoursByMs } = advice;
  return paragraph([
    ...(remaining && remaining.rank >= RANK.high ? doNotGo(advice, remaining, now) : go(advice, now)),
    isAskedSafer && 'The trip as asked has better weather, but breaks your driving hours or daily limit.',
    askedMissesHoursByMs !== null &&
      `The trip as asked has good weather, and is outside the driving hours by under ${durationPhrase(askedMissesHoursByMs)}.`,
  ]);
}

function askedTimeReason({
  remaining,
  isOutsideHours,
  isTiring,
  hasOtherTimes,
  rules,
}: DepartureAdvice): string {
  if (remaining?.rank === RANK.unknown)
    return `We cannot say whether this time is good: there is ${troublePhrase(remaining)}.`;
  if (remaining) {
    const noBetter =
      hasOtherTimes && 'No other time in the window is clearly better within the driving hours.';
    return paragraph([`Expect ${troublePhrase(remaining)}.`, noBetter]);
  }
  const drawback = isOutsideHours
    ? `it breaks ${constraintPhrase('driving_hours', rules)}`
    : isTiring && 'it is a tiring day at the wheel';
  return drawback
    ? `The weather is good at the time you asked for, but ${drawback}.`
    : 'The time you asked for is fine.';
}

export function departureReason(advice: DepartureAdvice, now: number): string {
  const { shiftMs, gain, remaining, arrival, isOutsideHours, rules } = advice;
  if (!gain) return askedTimeReason(advice);
  return paragraph([
    `Leave ${shiftPhrase(shiftMs)} ${gainPhrase(gain)}.`,
    remaining && `${'trouble' in gain ? 'Still expect' : 'Expect'} ${troublePhrase(remaining)}.`,
    isOutsideHours &&
      `It breaks ${constraintPhrase('driving_hours', rules)}, since no departure within them misses that.`,
    arrival && arrivalSentence(arrival, now),
  ]);
}
