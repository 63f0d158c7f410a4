import Type, { type Static } from 'typebox';
import { Instant, Nullable, OneOfWords } from './schema.ts';
import { Sky } from './sky.ts';

const Reading = Nullable(Type.Number());

const described = {
  sky: Sky,
  condition: Nullable(Type.String({ description: "The sky in the provider's words" })),
};

/** The weather at an instant. Amounts are those of the hour that starts then. */
export const Weather = Type.Object({
  at: Instant,
  ...described,
  isDay: Nullable(Type.Boolean()),
  temperatureCelsius: Reading,
  feelsLikeCelsius: Reading,
  humidityPercent: Reading,
  uvIndex: Reading,
  visibilityMetres: Reading,
  windMetresPerSecond: Reading,
  gustMetresPerSecond: Reading,
  windFromDegrees: Reading,
  precipitationMillimetres: Reading,
  snowfallMillimetres: Reading,
});
export type Weather = Static<typeof Weather>;

export const DayWeather = Type.Object({
  date: Type.String({ description: 'The local date' }),
  ...described,
  sunriseAt: Nullable(Instant),
  sunsetAt: Nullable(Instant),
  maxCelsius: Reading,
  minCelsius: Reading,
});
export type DayWeather = Static<typeof DayWeather>;

/** An official warning. A time that it doesn't give is null. */
export const Alert = Type.Object({
  id: Type.String(),
  event: Type.String(),
  headline: Nullable(Type.String()),
  instruction: Nullable(Type.String()),
  sender: Nullable(Type.String()),
  severity: OneOfWords(['extreme', 'severe', 'moderate', 'minor', 'unknown']),
  startsAt: Nullable(Instant),
  endsAt: Nullable(Instant),
});
export type Alert = Static<typeof Alert>;
