import Type, { type Static } from 'typebox';

const Reading = Type.Optional(Type.Number());

/** It starts at its step's time. */
const Period = Type.Optional(
  Type.Object({
    summary: Type.Optional(Type.Object({ symbol_code: Type.String() })),
    details: Type.Optional(
      Type.Object({
        precipitation_amount: Reading,
        probability_of_precipitation: Reading,
        air_temperature_max: Reading,
        air_temperature_min: Reading,
      }),
    ),
  }),
);

const Step = Type.Object({
  time: Type.String({ pattern: String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$` }),
  data: Type.Object({
    instant: Type.Object({
      details: Type.Object({
        air_temperature: Reading,
        relative_humidity: Reading,
        cloud_area_fraction: Reading,
        fog_area_fraction: Reading,
        wind_speed: Reading,
        wind_speed_of_gust: Reading,
        wind_from_direction: Reading,
      }),
    }),
    next_1_hours: Period,
    next_6_hours: Period,
  }),
});
export type Step = Static<typeof Step>;

export const ForecastReply = Type.Object({
  properties: Type.Object({ timeseries: Type.Array(Step, { minItems: 1 }) }),
});
