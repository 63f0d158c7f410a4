import { toRadians } from '@sweater-weather/geo/geometry';
import type { Conditions } from './conditions.ts';
import {
  bySky,
  type Driving,
  type Finding,
  levelAbove,
  levelBelow,
  type Rule,
  strongestWind,
  worse,
} from './rule.ts';
import {
  COLD_CELSIUS,
  HEAT_CELSIUS,
  LEVEL_BY_SKY,
  MODERATE,
  VISIBILITY_METRES,
  WIND_METRES_PER_SECOND,
} from './thresholds.ts';
import type { Words } from './words.ts';

const visibilityBySky = bySky(LEVEL_BY_SKY.visibility);

const OBSCURERS: [RegExp, Omit<Finding, 'details'>][] = [
  [/fog|mist/, { kind: 'fog', name: 'fog' }],
  [/smoke|haze/, { kind: 'smoke', name: 'smoke' }],
  [/dust/, { kind: 'dust', name: 'dust' }],
];

const visibility: Rule = {
  level: (hour) => worse(visibilityBySky(hour), levelBelow(hour.visibilityMetres, VISIBILITY_METRES)),
  describe: (hour, words) => ({
    ...(OBSCURERS.find(([skies]) => skies.test(hour.sky))?.[1] ?? {
      kind: 'visibility',
      name: 'poor_view',
    }),
    details: [words.visibility(hour.visibilityMetres)],
  }),
};

/** The part of the strongest wind that blows across the road. */
function crosswind(hour: Conditions, { headingDegrees }: Driving): number | null {
  const speed = strongestWind(hour);
  if (speed === null || hour.windFromDegrees === null || headingDegrees === null) return null;
  return speed * Math.abs(Math.sin(toRadians(hour.windFromDegrees - headingDegrees)));
}

const wind: Rule = {
  level(hour, driving) {
    const { any, across } = WIND_METRES_PER_SECOND[driving.vehicle];
    return worse(levelAbove(strongestWind(hour), any), levelAbove(crosswind(hour, driving), across));
  },
  describe(hour, words, level, driving) {
    const across = crosswind(hour, driving);
    const details = [words.wind(hour)];
    return across !== null && levelAbove(across, WIND_METRES_PER_SECOND[driving.vehicle].across) === level
      ? {
          kind: 'crosswind',
          name: 'crosswind',
          details: [
            ...details,
            hour.gustMetresPerSecond === null
              ? words.t('detail.across')
              : words.t('detail.speedAcross', { speed: words.speed(across) }),
          ],
        }
      : { kind: 'wind', name: 'wind', details };
  },
};

function feel({ temperatureCelsius, feelsLikeCelsius }: Conditions, words: Words): Finding['details'] {
  return [
    words.temperature(temperatureCelsius),
    feelsLikeCelsius === null
      ? null
      : words.t('detail.feelsLike', { temperature: words.temperature(feelsLikeCelsius) }),
  ];
}

const heat: Rule = {
  level: (hour) =>
    worse(levelAbove(hour.temperatureCelsius, HEAT_CELSIUS), levelAbove(hour.feelsLikeCelsius, HEAT_CELSIUS)),
  describe: (hour, words, level) => ({
    kind: 'heat',
    name: level >= MODERATE ? 'extreme_heat' : 'heat',
    details: feel(hour, words),
  }),
};

const cold: Rule = {
  level: (hour) =>
    worse(levelBelow(hour.temperatureCelsius, COLD_CELSIUS), levelBelow(hour.feelsLikeCelsius, COLD_CELSIUS)),
  describe: (hour, words, level) => ({
    kind: 'cold',
    name: level >= MODERATE ? 'extreme_cold' : 'cold',
    details: feel(hour, words),
  }),
};

export const AIR_RULES: Rule[] = [visibility, wind, heat, cold];
