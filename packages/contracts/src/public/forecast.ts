import Type, { type Static } from 'typebox';
import { LocationText, NearQuery } from '../place.ts';
import { publicRoute } from '../route.ts';
import { Nullable } from '../schema.ts';
import { Unstored } from './document.ts';
import { Condition, DisplayQuery, Icon, LocalTime, Temperature } from './fields.ts';
import { HourWeather } from './hour-weather.ts';

const SunTime = Nullable(Type.String({ description: 'Null where there is none', examples: ['07:13 AM'] }));

export const ForecastAttributes = Type.Object(
  {
    current_weather: Type.Object(
      {
        last_updated: Nullable(Type.String({ examples: ['2023-04-07 16:30'] })),
        temperature: Temperature,
        feels_like: Temperature,
        humidity: Nullable(Type.Number({ description: 'Percent' })),
        uvi: Nullable(Type.Number()),
        visibility: Nullable(Type.Number({ description: 'Miles or km' })),
        condition: Condition,
        icon: Icon,
      },
      { title: 'CurrentWeather' },
    ),
    daily_weather: Type.Array(
      Type.Object(
        {
          date: Type.String({ examples: ['2023-04-07'] }),
          sunrise: SunTime,
          sunset: SunTime,
          max_temp: Temperature,
          min_temp: Temperature,
          condition: Condition,
          icon: Icon,
        },
        { title: 'DailyWeather' },
      ),
      { description: 'Five days, the local today first; fewer if no provider has five' },
    ),
    hourly_weather: Type.Array(
      Type.Object(
        {
          time: Type.String({ examples: ['22:00'] }),
          temperature: Temperature,
          conditions: Condition,
          icon: Icon,
        },
        { title: 'HourlyWeather' },
      ),
      { description: "The local today's 24 hours" },
    ),
  },
  { title: 'ForecastAttributes' },
);
export type ForecastAttributes = Static<typeof ForecastAttributes>;

export const getForecast = publicRoute({
  operationId: 'getForecast',
  method: 'GET',
  path: '/api/v1/forecast',
  service: 'weather',
  access: 'anyone',
  summary: 'The weather at a place',
  description: "Now, today's hours and five days, with times local to the place.",
  query: Type.Object({ location: LocationText, ...NearQuery.properties, ...DisplayQuery.properties }),
  status: 200,
  reply: Type.Object({ data: Unstored('forecast', ForecastAttributes) }),
  errors: { 404: 'No such place' },
});

export const NextHour = Type.Object({ at: LocalTime, ...HourWeather.properties }, { title: 'NextHour' });
export type NextHour = Static<typeof NextHour>;

export const getHourlyForecast = publicRoute({
  ...getForecast,
  operationId: 'getHourlyForecast',
  path: '/api/v1/hourly_forecast',
  summary: 'The next 24 hours at a place',
  description: 'From the present hour on, with wind and the chance of precipitation.',
  reply: Type.Object({
    data: Unstored('hourly_forecast', Type.Object({ hours: Type.Array(NextHour) }, { title: 'NextHours' })),
  }),
});
