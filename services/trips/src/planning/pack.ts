import type { PackItem } from '@sweater-weather/contracts/public/trip-plans';
import { HOUR_MS } from '@sweater-weather/geo/time';
import { PACK } from '../hazards/thresholds.ts';
import type { Checkpoint } from './course.ts';
import { hourAt, type RoadHour } from './road-hour.ts';
import type { Schedule } from './schedule.ts';
import type { Words } from './words.ts';

/** An hour spent out of the car. */
interface Visit {
  place: string;
  hour: RoadHour;
}

interface Need {
  item: PackItem['item'];
  /** How far an hour is past the threshold; negative, or NaN for a missing reading, if it doesn't call for the item. */
  excess(hour: RoadHour): number;
  reason(hour: RoadHour, words: Words): string;
}

const feel = (hour: RoadHour): number => hour.feelsLikeCelsius ?? hour.temperatureCelsius ?? Number.NaN;
const feelsLike: Need['reason'] = (hour, words) => `It feels like ${words.temperature(feel(hour))}`;
const WET_SKIES = /rain|drizzle|sleet|hail|^thunder$/;

const NEEDS: Need[] = [
  { item: 'sweater', excess: (hour) => PACK.sweaterCelsius - feel(hour), reason: feelsLike },
  { item: 'coat', excess: (hour) => PACK.coatCelsius - feel(hour), reason: feelsLike },
  {
    item: 'umbrella',
    excess: ({ sky, precipitationMillimetres }) =>
      WET_SKIES.test(sky) ? (precipitationMillimetres ?? 0) : -1,
    reason: ({ condition }) => condition ?? 'Rain',
  },
  {
    item: 'sunscreen',
    excess: ({ uvIndex }) => (uvIndex ?? Number.NaN) - PACK.sunscreenUvIndex,
    reason: ({ uvIndex }) => `The UV index is ${uvIndex}`,
  },
  {
    item: 'ice_scraper',
    excess: ({ temperatureCelsius }) => PACK.iceScraperCelsius - (temperatureCelsius ?? Number.NaN),
    reason: (hour, words) => `It is ${words.temperature(hour.temperatureCelsius)}`,
  },
];

function visit(place: string, { series }: Checkpoint, from: number, to: number): Visit[] {
  const instants = Array.from(
    { length: Math.floor((to - from) / HOUR_MS) + 1 },
    (_, index) => from + index * HOUR_MS,
  );
  return [...instants, to].flatMap((at) => hourAt(series, at) ?? []).map((hour) => ({ place, hour }));
}

function visitsOf({ passes, nights }: Schedule): Visit[] {
  const stops = passes
    .filter(({ checkpoint }) => checkpoint.kind === 'stop' || checkpoint.kind === 'destination')
    .flatMap(({ checkpoint, at }) =>
      visit(checkpoint.place.name, checkpoint, at, at + checkpoint.staySeconds * 1000),
    );
  const overnight = nights.flatMap(({ town, spot, arriveAt, departAt }) => {
    const gap = ({ metres }: Checkpoint): number => Math.abs(metres - spot.metres);
    const nearest = passes
      .map(({ checkpoint }) => checkpoint)
      .reduce((best, each) => (gap(each) < gap(best) ? each : best));
    return visit(town.name, nearest, arriveAt, departAt);
  });
  return [...stops, ...overnight];
}

/** What the weather at the stops, the nights and the destination calls for, each with its strongest reason. */
export function whatToPack(timed: Schedule, words: Words): PackItem[] {
  const visits = visitsOf(timed);
  return NEEDS.flatMap(({ item, excess, reason }) => {
    const [worst] = visits
      .filter(({ hour }) => excess(hour) >= 0)
      .sort((first, second) => excess(second.hour) - excess(first.hour));
    return worst ? { item, reason: `${reason(worst.hour, words)} in ${worst.place}.` } : [];
  });
}
