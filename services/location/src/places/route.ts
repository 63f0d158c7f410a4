import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { findPlaces, findTowns, namePoints, type Town } from '@sweater-weather/contracts/internal/location';
import type { Place } from '@sweater-weather/contracts/place';
import { suggestPlaces } from '@sweater-weather/contracts/public/places';
import { placeName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer, Town as KnownTown } from '@sweater-weather/gazetteer/types';
import type { Clock } from '@sweater-weather/geo/time';
import { readNear } from '@sweater-weather/location-client/require-place';
import { localProvenance, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { internalRouteOptions, publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import { describePoint } from './describe.ts';
import { GAZETTEER_SOURCE } from './geocoder-sources.ts';
import type { Places } from './places.ts';

/** In empty country, a route point is named after a town up to this far away. */
const ROUTE_POINT_NAMING_METRES = 200_000;
const MIN_LETTERS_FOR_AREA = 4;

function toPlace({ name, town, regionName, countryCode, lat, lng, timeZone }: Place): Place {
  return { name, town, regionName, countryCode, lat, lng, timeZone };
}

function toTown(town: KnownTown): Town {
  const { lat, lng, timeZone, population } = town;
  return { name: placeName({ ...town, city: town.name }) ?? town.name, lat, lng, timeZone, population };
}

/** A form takes the first suggestion on Enter, and `Polen` must not become Poleñino. Shorter texts would match codes. */
function areaNamed(text: string, gazetteer: Gazetteer): Omit<Town, 'population'>[] {
  const [best] = text.trim().length >= MIN_LETTERS_FOR_AREA ? gazetteer.find(text, 1) : [];
  return best?.kind === 'country' || best?.kind === 'region'
    ? [{ ...best, name: placeName(best) ?? text }]
    : [];
}

interface Options {
  places: Places;
  gazetteer: Gazetteer;
  clock: Clock;
}

export const placeRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { places, gazetteer, clock }) => {
  app.route({
    ...internalRouteOptions(findPlaces),
    handler: async ({ body: { locations, near }, deadline }) => ({
      results: (await places.findAll(locations, deadline, near)).map((lookup) => {
        if (lookup.outcome !== 'found') return lookup;
        const { outcome, candidates, doubt, provenance } = lookup;
        return { outcome, place: toPlace(candidates[0]), doubt, provenance };
      }),
    }),
  });

  app.route({
    ...internalRouteOptions(namePoints),
    handler: async ({ body: { points } }) => ({
      places: points.map((point) => toPlace(describePoint(point, gazetteer, ROUTE_POINT_NAMING_METRES))),
      provenance: localProvenance(clock(), GAZETTEER_SOURCE),
    }),
  });

  app.route({
    ...internalRouteOptions(findTowns),
    handler: async ({ body: { points, ...options } }) => ({
      towns: points.map((point) => gazetteer.nearestTown(point, options)).map((town) => town && toTown(town)),
      provenance: localProvenance(clock(), GAZETTEER_SOURCE),
    }),
  });

  app.route({
    ...publicRouteOptions(suggestPlaces),
    handler: async ({ query }, reply) => {
      reply.headers(reusableReplyHeaders(localProvenance(clock(), GAZETTEER_SOURCE), clock()));
      const towns = gazetteer.suggest(query.q, query.limit, readNear(query.near)).map(toTown);
      const data = [...areaNamed(query.q, gazetteer), ...towns]
        .slice(0, query.limit)
        .map(({ name, lat, lng, timeZone }) => ({
          id: null,
          type: 'place' as const,
          attributes: { name, lat, lng, time_zone: timeZone },
        }));
      return { data, meta: { sources: [GAZETTEER_SOURCE] } };
    },
  });
};
