import Type, { type Static } from 'typebox';
import { Nullable } from '../schema.ts';
import { Condition, Icon, Temperature } from './fields.ts';

const Speed = Nullable(Type.Number({ description: 'mph or km/h' }));
const Amount = Nullable(Type.Number({ description: 'Inches or mm in the hour' }));

export const HourWeather = Type.Object({
  temperature: Temperature,
  feels_like: Temperature,
  condition: Condition,
  icon: Icon,
  wind_speed: Speed,
  wind_gust: Speed,
  wind_direction: Nullable(Type.Number({ description: 'Degrees from north that it blows from' })),
  precipitation: Amount,
  precipitation_probability: Nullable(Type.Number({ description: 'Percent, for the hour' })),
  snowfall: Amount,
  visibility: Nullable(Type.Number({ description: 'Miles or km' })),
});
export type HourWeather = Static<typeof HourWeather>;
