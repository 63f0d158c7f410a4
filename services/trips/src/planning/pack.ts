import type { PackItem } from '@sweater-weather/contracts/public/trip-plans';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { type Conditions, conditionsAt } from '../hazards/conditions.ts';
import { PACK } from '../hazards/thresholds.ts';
import type { Words } from '../hazards/words.ts';
import { nearestPoint, type RoutePoint } from './route-points.ts';
import type { Schedule } from './schedule.ts';

/** An hour spent out of the car. */
interface HourOutside {
  place: string;
  hour: Conditions;
}

interface Need {
  item: PackItem['item'];
  /** How far an hour is past the threshold; negative, or NaN for a missing reading, if it doesn't call for the item. */
  excess(hour: Conditions): number;
  reason(outside: HourOutside, words: Words): string;
}

const feel = (hour: Conditions): number => hour.feelsLikeCelsius ?? hour.temperatureCelsius ?? Number.NaN;
const feelsLike: Need['reason'] = ({ hour, place }, { t, temperature }) =>
  t('pack.feelsLike', { place, temperature: temperature(feel(hour)) });
const WET_SKIES = /rain|drizzle|sleet|hail|^thunder$/;

const NEEDS: Need[] = [
  { item: 'sweater', excess: (hour) => PACK.sweaterCelsius - feel(hour), reason: feelsLike },
  { item: 'coat', excess: (hour) => PACK.coatCelsius - feel(hour), reason: feelsLike },
  {
    item: 'umbrella',
    excess: ({ sky, precipitationMillimetres }) =>
      WET_SKIES.test(sky) ? (precipitationMillimetres ?? 0) : -1,
    reason: ({ hour, place }, { t, condition }) =>
      t('pack.wet', { place, condition: condition(hour) ?? t('sky.rain') }),
  },
  {
    item: 'sunscreen',
    excess: ({ uvIndex }) => (uvIndex ?? Number.NaN) - PACK.sunscreenUvIndex,
    reason: ({ hour, place }, { t, number }) =>
      t('pack.sun', { place, index: number(hour.uvIndex ?? Number.NaN) }),
  },
  {
    item: 'ice_scraper',
    excess: ({ temperatureCelsius }) => PACK.iceScraperCelsius - (temperatureCelsius ?? Number.NaN),
    reason: ({ hour, place }, { t, temperature }) =>
      t('pack.frost', { place, temperature: temperature(hour.temperatureCelsius ?? Number.NaN) }),
  },
];

function visit(place: string, { series }: RoutePoint, from: number, to: number): HourOutside[] {
  const instants = Array.from(
    { length: Math.floor((to - from) / HOUR_MS) + 1 },
    (_, index) => from + index * HOUR_MS,
  );
  return [...instants, to].flatMap((at) => conditionsAt(series, at) ?? []).map((hour) => ({ place, hour }));
}

function visitsOf({ timedPoints, breaks }: Schedule): HourOutside[] {
  const stops = timedPoints
    .filter(({ point }) => point.kind === 'stop' || point.kind === 'destination')
    .flatMap(({ point, at }) => visit(point.place.name, point, at, at + point.staySeconds * 1000));
  const points = timedPoints.map(({ point }) => point);
  const rests = breaks.flatMap(({ mark, arriveAt, departAt }) =>
    visit(mark.place.name, nearestPoint(points, mark.position.metres), arriveAt, departAt),
  );
  return [...stops, ...rests];
}

/** What the weather at the stops, the breaks and the destination calls for, each with its strongest reason. */
export function whatToPack(timed: Schedule, words: Words): PackItem[] {
  const visits = visitsOf(timed);
  return NEEDS.flatMap(({ item, excess, reason }) => {
    const [worst] = visits
      .filter(({ hour }) => excess(hour) >= 0)
      .sort((first, second) => excess(second.hour) - excess(first.hour));
    return worst ? { item, reason: reason(worst, words) } : [];
  });
}
