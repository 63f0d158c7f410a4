import type { RoadHour } from '../planning/road-hour.ts';
import { bySky, levelAbove, type Rule, strongestWind, worse } from './rule.ts';
import {
  BLIZZARD,
  HIGH,
  ICE_STORM_MILLIMETRES_AN_HOUR,
  LEVEL_BY_SKY,
  type Level,
  MODERATE,
  NONE,
  RAIN_MILLIMETRES_AN_HOUR,
  SEVERE,
  SNOWFALL_MILLIMETRES_AN_HOUR,
  WET_ROAD_HOURS,
  WET_ROAD_MILLIMETRES,
} from './thresholds.ts';

const snowBySky = bySky(LEVEL_BY_SKY.snow);
const iceBySky = bySky(LEVEL_BY_SKY.ice);
const rainBySky = bySky(LEVEL_BY_SKY.rain);
const thunderBySky = bySky(LEVEL_BY_SKY.thunder);

const snowLevel = (hour: RoadHour): Level =>
  worse(snowBySky(hour), levelAbove(hour.snowfallMillimetres, SNOWFALL_MILLIMETRES_AN_HOUR));

/** Not every provider has a word for one, so it is also told by snow, wind and visibility together. */
function isBlizzard(hour: RoadHour, snow: Level): boolean {
  if (snow === NONE || (strongestWind(hour) ?? 0) < BLIZZARD.windMetresPerSecond)
    return hour.sky === 'blizzard';
  return snow >= HIGH || (hour.visibilityMetres ?? Number.POSITIVE_INFINITY) <= BLIZZARD.visibilityMetres;
}

const snow: Rule = {
  level(hour) {
    const level = snowLevel(hour);
    return isBlizzard(hour, level) ? SEVERE : level;
  },
  describe(hour, words, level) {
    const rate = words.rate(hour.snowfallMillimetres);
    if (isBlizzard(hour, snowLevel(hour))) {
      return {
        kind: 'blizzard',
        name: 'a blizzard',
        details: [rate, words.wind(strongestWind(hour)), words.visibility(hour.visibilityMetres)],
      };
    }
    const name =
      hour.sky === 'blowing-snow'
        ? 'blowing snow'
        : level >= HIGH
          ? 'heavy snow'
          : level === MODERATE
            ? 'snow'
            : 'light snow';
    return { kind: 'snow', name, details: [rate, words.temperature(hour.temperatureCelsius)] };
  },
};

const isFreezing = ({ temperatureCelsius }: RoadHour): boolean =>
  temperatureCelsius !== null && temperatureCelsius <= 0;

function fallingIceLevel(hour: RoadHour): Level {
  const level = worse(iceBySky(hour), isFreezing(hour) && rainBySky(hour) > NONE ? HIGH : NONE);
  return level === HIGH && (hour.precipitationMillimetres ?? 0) >= ICE_STORM_MILLIMETRES_AN_HOUR
    ? SEVERE
    : level;
}

const ice: Rule = {
  level(hour) {
    const hasRefrozen = isFreezing(hour) && hour.recentPrecipitationMillimetres >= WET_ROAD_MILLIMETRES;
    return worse(fallingIceLevel(hour), hasRefrozen ? MODERATE : NONE);
  },
  describe(hour, words, level) {
    const temperature = words.temperature(hour.temperatureCelsius);
    if (fallingIceLevel(hour) === NONE) {
      const wet = `after ${words.amount(hour.recentPrecipitationMillimetres)} fell in the last ${WET_ROAD_HOURS} hours`;
      return { kind: 'ice', name: 'icy roads', details: [`${temperature} ${wet}`] };
    }
    const name =
      level === SEVERE ? 'an ice storm' : level === HIGH ? 'freezing rain' : hour.sky.replace('-', ' ');
    return { kind: 'ice', name, details: [words.rate(hour.precipitationMillimetres), temperature] };
  },
};

const rain: Rule = {
  level: (hour) =>
    snowBySky(hour) > NONE
      ? NONE
      : worse(rainBySky(hour), levelAbove(hour.precipitationMillimetres, RAIN_MILLIMETRES_AN_HOUR)),
  describe: (hour, words, level) => ({
    ...(level >= MODERATE ? { kind: 'heavy_rain', name: 'heavy rain' } : { kind: 'rain', name: 'rain' }),
    details: [words.rate(hour.precipitationMillimetres)],
  }),
};

const thunder: Rule = {
  level: thunderBySky,
  describe: (hour, words) => ({
    kind: 'thunder',
    name: hour.sky === 'hail' ? 'thunderstorms with hail' : 'thunderstorms',
    details: [words.rate(hour.precipitationMillimetres), words.wind(strongestWind(hour))],
  }),
};

export const PRECIPITATION_RULES: Rule[] = [snow, ice, thunder, rain];
