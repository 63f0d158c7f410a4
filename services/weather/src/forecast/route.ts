import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { findHours } from '@sweater-weather/contracts/internal/weather';
import { getForecast } from '@sweater-weather/contracts/public/forecast';
import { startOfLocalDay } from '@sweater-weather/geo/local-time';
import { type Clock, HOUR_MS } from '@sweater-weather/geo/time';
import { doubtHeaders } from '@sweater-weather/location-client/doubts';
import { readNear, requirePlaces } from '@sweater-weather/location-client/require-place';
import { combineProvenance, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { internalRouteOptions, publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import { describeHour } from './forecast.ts';
import type { Forecasts } from './forecasts.ts';
import { DAYS_SHOWN, showForecast } from './show-forecast.ts';

interface Options {
  forecasts: Forecasts;
  clock: Clock;
}

export const forecastRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { forecasts, clock }) => {
  app.route({
    ...publicRouteOptions(getForecast),
    handler: async ({ query, call, deadline, publicUrl }, reply) => {
      const named = { location: query.location, source: { parameter: 'location' } };
      const [{ place, doubt, provenance }] = await requirePlaces(call, [named], readNear(query.near));
      const lastHourShown = startOfLocalDay(clock(), place.timeZone, DAYS_SHOWN) - HOUR_MS;
      const forecast = await forecasts.at(place, lastHourShown, deadline);

      const view = { now: clock(), zone: place.timeZone, units: query.units ?? 'imperial', publicUrl };
      const combined = combineProvenance([provenance, forecast.provenance]);
      const freshUntil = Math.min(combined.freshUntil, startOfLocalDay(view.now, view.zone, 1));
      reply.headers(reusableReplyHeaders({ ...combined, freshUntil }, view.now, place.name));
      reply.headers(doubtHeaders([{ doubt }]));
      return {
        data: { id: null, type: 'forecast' as const, attributes: showForecast(forecast.value, view) },
      };
    },
  });

  app.route({
    ...internalRouteOptions(findHours),
    handler: async ({ body: { point, until }, deadline }) => {
      const { value, provenance } = await forecasts.at(point, until, deadline);
      const from = clock() - HOUR_MS;
      const hours = value.hours
        .filter(({ at }) => at >= from)
        .map((hour) => ({
          at: hour.at,
          temperatureCelsius: hour.instant.temperatureCelsius,
          condition: describeHour(hour).condition,
        }));
      return { hours, provenance };
    },
  });
};
