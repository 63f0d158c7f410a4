import { MINUTE_MS } from '@sweater-weather/geo/time';
import { capitalised } from '@sweater-weather/messages/translator';
import { RANK } from '../hazards/ranks.ts';
import type { Advice, Arrival, Clearing, DepartureAdvice, Gain, Trouble } from './facts.ts';
import {
  actionPhrase,
  constraintsPhrase,
  countriesPhrase,
  durationPhrase,
  gainPhrase,
  momentPhrase,
  type Reader,
  shiftPhrase,
  troublePhrase,
} from './phrases.ts';

type Sentence = string | false | null;

const MAX_LISTED = 4;
const SAME_ARRIVAL_MS = 10 * MINUTE_MS;

const paragraph = (sentences: Sentence[]): string => sentences.filter(Boolean).join(' ');

function arrivalSentence(arrival: Arrival, reader: Reader): string {
  const { t } = reader;
  const change =
    Math.abs(arrival.delayMs) < SAME_ARRIVAL_MS ? t('time.same') : shiftPhrase(arrival.delayMs, reader);
  return t('advice.arrival', { change, moment: momentPhrase(arrival, reader) });
}

function clearingSentence(clearing: Clearing | null, reader: Reader): string {
  if (!clearing) return reader.t('advice.neverClears');
  return reader.t(clearing.isGood ? 'advice.clears' : 'advice.eases', {
    moment: momentPhrase(clearing, reader),
  });
}

function expectSentence(remaining: Trouble, gain: Gain | null, reader: Reader): string {
  const isImproved = gain !== null && 'trouble' in gain;
  return reader.t(isImproved ? 'advice.stillExpect' : 'advice.expect', {
    trouble: troublePhrase(remaining, reader),
  });
}

/** What to do, and what for: "leave on Monday at 09:00 (2 hours later) to miss fog near Hays, KS." */
function instruction({ actions, nights, gain }: Advice, reader: Reader): string | null {
  const { t, list } = reader;
  const phrases = actions.map((action) => actionPhrase(action, reader));
  const listed = phrases.length > MAX_LISTED ? [...phrases.slice(0, 2), t('action.keepToBreaks')] : phrases;
  const places =
    nights.length > MAX_LISTED + 1
      ? t('action.moreTowns', { places: nights.slice(0, 2).join('; '), count: nights.length - 2 })
      : nights.join('; ');
  const sleep = nights.length > 0 && t('action.sleep', { count: nights.length, places });
  const purpose = gain && gainPhrase(gain, reader);
  // With both, either may be what misses the weather, so neither gets the credit.
  if (listed.length > 0 && sleep) {
    // The nights come before the first morning.
    const morning = actions.findIndex(({ kind }) => kind === 'start_morning');
    const split = morning < 0 ? listed.length : Math.min(morning, listed.length - 1);
    const steps = [list(listed.slice(0, split)), sleep, list(listed.slice(split))].filter(Boolean);
    const sentences = steps.map((step, index) => `${index > 0 ? capitalised(step) : step}.`);
    return paragraph([...sentences, purpose && t('advice.purpose', { purpose })]);
  }
  const what = list(listed) || sleep;
  if (purpose) return t('advice.stepsFor', { steps: what || t('action.driveThrough'), purpose });
  return what ? `${what}.` : null;
}

function outlookSentence({ remaining, gain, isBeyondForecast }: Advice, reader: Reader): Sentence {
  if (!remaining) return null;
  if (remaining.rank !== RANK.unknown) return expectSentence(remaining, gain, reader);
  return isBeyondForecast
    ? reader.t('advice.tooEarly', { place: remaining.place })
    : reader.t('advice.cannotSaySafe', { trouble: troublePhrase(remaining, reader) });
}

function doNotGo(advice: Advice, remaining: Trouble, reader: Reader): Sentence[] {
  const { t } = reader;
  const steps = instruction(advice, reader);
  const { arrival, broken, clearing, rules } = advice;
  return [
    t(broken.length > 0 ? 'advice.doNotGo' : 'advice.doNotGoAnyWay', {
      trouble: troublePhrase(remaining, reader),
    }),
    clearingSentence(clearing, reader),
    broken.length > 0 && t('advice.alsoBreaks', { rules: constraintsPhrase(broken, rules, reader) }),
    steps && t('advice.ifYouMust', { steps }),
    arrival && arrivalSentence(arrival, reader),
  ];
}

function go(advice: Advice, reader: Reader): Sentence[] {
  const { t } = reader;
  const steps = instruction(advice, reader);
  const { arrival, broken, remaining, rules, isTight, isFallback } = advice;
  const isAsAsked = arrival === null;
  const hasHazard = remaining !== null && remaining.rank > RANK.unknown;
  return [
    broken.length > 0 && t('advice.nothingKeepsRules', { rules: constraintsPhrase(broken, rules, reader) }),
    isAsAsked && !remaining && t(broken.length > 0 ? 'advice.weatherIsGood' : 'advice.goInGoodWeather'),
    isAsAsked && isFallback && t('advice.go'),
    steps && capitalised(steps),
    outlookSentence(advice, reader),
    hasHazard && advice.isBeyondForecast && t('advice.tooEarlyForEnd'),
    isAsAsked && hasHazard && broken.length === 0 && !isFallback && t('advice.nothingBetter'),
    arrival && arrivalSentence(arrival, reader),
    isTight && t('advice.tight'),
  ];
}

/** What to do, what that misses, and what it costs. */
export function optionReason(advice: Advice, reader: Reader): string {
  const { remaining, isAskedSafer, askedMissesHoursByMs, laterStart, addedCountries } = advice;
  return paragraph([
    ...(remaining && remaining.rank >= RANK.high ? doNotGo(advice, remaining, reader) : go(advice, reader)),
    addedCountries.length > 0 &&
      reader.t('advice.border', { countries: countriesPhrase(addedCountries, reader) }),
    laterStart &&
      reader.t('advice.laterStart', { place: laterStart.origin, moment: momentPhrase(laterStart, reader) }),
    isAskedSafer && reader.t('advice.askedIsSafer'),
    askedMissesHoursByMs !== null &&
      reader.t('advice.askedNearlyFits', { duration: durationPhrase(askedMissesHoursByMs, reader) }),
  ]);
}

function askedTimeReason(advice: DepartureAdvice, reader: Reader): string {
  const { remaining, isOutsideHours, isTiring, hasOtherTimes, rules } = advice;
  const { t } = reader;
  if (remaining?.rank === RANK.unknown)
    return t('advice.cannotSayGood', { trouble: troublePhrase(remaining, reader) });
  if (remaining)
    return paragraph([expectSentence(remaining, null, reader), hasOtherTimes && t('departure.noBetter')]);
  if (isOutsideHours)
    return t('departure.goodButBreaks', { rules: constraintsPhrase(['driving_hours'], rules, reader) });
  return t(isTiring ? 'departure.goodButTiring' : 'departure.fine');
}

export function departureReason(advice: DepartureAdvice, reader: Reader): string {
  const { shiftMs, gain, remaining, arrival, isOutsideHours, rules } = advice;
  if (!gain) return askedTimeReason(advice, reader);
  return paragraph([
    reader.t('departure.leave', { shift: shiftPhrase(shiftMs, reader), purpose: gainPhrase(gain, reader) }),
    remaining && expectSentence(remaining, gain, reader),
    isOutsideHours &&
      reader.t('departure.breaks', { rules: constraintsPhrase(['driving_hours'], rules, reader) }),
    arrival && arrivalSentence(arrival, reader),
  ]);
}
