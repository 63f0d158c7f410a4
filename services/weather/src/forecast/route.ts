import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import type { FoundPlace } from '@sweater-weather/contracts/internal/location';
import { findHours } from '@sweater-weather/contracts/internal/weather';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import { getForecast, getHourlyForecast } from '@sweater-weather/contracts/public/forecast';
import { startOfLocalDay } from '@sweater-weather/geo/local-time';
import { type Clock, HOUR_MS } from '@sweater-weather/geo/time';
import { doubtHeaders } from '@sweater-weather/location-client/doubts';
import { readNear, requirePlaces } from '@sweater-weather/location-client/require-place';
import { messagesIn } from '@sweater-weather/messages/api';
import { combineProvenance, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import { internalRouteOptions, publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { FastifyRequest } from 'fastify';
import type { Static } from 'typebox';
import type { RouteForecast } from '../route-forecast/route-forecast.ts';
import { describeHour } from './forecast.ts';
import type { Forecasts } from './forecasts.ts';
import { DAYS_SHOWN, showForecast, type View } from './show-forecast.ts';
import { showNextHours, startOfHour } from './show-next-hours.ts';

interface Options {
  forecasts: Forecasts;
  routeForecast: RouteForecast;
  clock: Clock;
}

type PlaceRequest = Pick<FastifyRequest, 'call' | 'publicUrl'> & { query: Static<typeof getForecast.query> };

async function findPlace({ query, call }: PlaceRequest): Promise<FoundPlace> {
  const named = { location: query.location, source: { parameter: 'location' } };
  return (await requirePlaces(call, [named], readNear(query.near)))[0];
}

function viewOf({ query, publicUrl }: PlaceRequest, { place }: FoundPlace, now: number): View {
  const { units = 'imperial', lang } = query;
  return { now, zone: place.timeZone, units, messages: messagesIn(lang), publicUrl };
}

function headersFor(
  found: FoundPlace,
  forecast: Provenance,
  expiresAt: number,
  view: View,
): Record<string, string> {
  const combined = combineProvenance([found.provenance, forecast]);
  const freshUntil = Math.min(combined.freshUntil, expiresAt);
  return {
    ...reusableReplyHeaders({ ...combined, freshUntil }, view.now, found.place.name),
    ...doubtHeaders([found], view.messages),
  };
}

export const forecastRoutes: FastifyPluginAsyncTypebox<Options> = async (
  app,
  { forecasts, routeForecast, clock },
) => {
  app.route({
    ...publicRouteOptions(getForecast),
    handler: async (request, reply) => {
      const found = await findPlace(request);
      const lastHourShown = startOfLocalDay(clock(), found.place.timeZone, DAYS_SHOWN) - HOUR_MS;
      const { value, provenance } = await forecasts.at(found.place, lastHourShown, request.deadline);
      const view = viewOf(request, found, clock());
      reply.headers(headersFor(found, provenance, startOfLocalDay(view.now, view.zone, 1), view));
      return { data: { id: null, type: 'forecast' as const, attributes: showForecast(value, view) } };
    },
  });

  app.route({
    ...publicRouteOptions(getHourlyForecast),
    handler: async (request, reply) => {
      const found = await findPlace(request);
      const {
        value: [series],
        provenance,
      } = await routeForecast([found.place], request.deadline);
      if (!series) throw apiError(502, 'no_forecast', `No provider has a forecast for ${found.place.name}.`);
      const view = viewOf(request, found, clock());
      reply.headers(headersFor(found, provenance, startOfHour(series, view.now) + HOUR_MS, view));
      const hours = showNextHours(series, found.place, view);
      return { data: { id: null, type: 'hourly_forecast' as const, attributes: { hours } } };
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
          ...describeHour(hour),
        }));
      return { hours, provenance };
    },
  });
};
