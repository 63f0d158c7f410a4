import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import * as contracts from '@sweater-weather/contracts/public/places';
import type { Clock } from '@sweater-weather/geo/time';
import { doubtHeaders } from '@sweater-weather/location-client/doubts';
import { placeProblem, readNear } from '@sweater-weather/location-client/require-place';
import { provenanceHeaders, reusableReplyHeaders } from '@sweater-weather/platform/providers/provenance';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import { offerFormats } from '@sweater-weather/platform/server/other-formats';
import { xmlBodies } from '@sweater-weather/platform/server/plugins/bodies';
import { publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import type { Places } from '../places/places.ts';
import { geocodeMany } from './geocode-many.ts';
import { readLocationsXml } from './read-locations-xml.ts';
import { showCandidate } from './show-candidate.ts';
import { writeCandidatesXml, writeResultsXml } from './write-results-xml.ts';

interface Options {
  places: Places;
  clock: Clock;
}

export const geocodeRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { places, clock }) => {
  app.register(xmlBodies, { parse: readLocationsXml });

  app.route({
    ...publicRouteOptions(contracts.geocode),
    handler: async ({ query: { location, near }, deadline }, reply) => {
      const lookup = await places.findAddresses(location, deadline, readNear(near));
      if (lookup.outcome !== 'found')
        throw new ApiError([placeProblem(lookup, location, { parameter: 'location' })]);

      const { candidates, provenance } = lookup;
      reply.headers(reusableReplyHeaders(provenance, clock(), candidates[0].name));
      reply.headers(doubtHeaders([lookup]));
      const data = candidates.map((each) => ({
        id: null,
        type: 'location' as const,
        attributes: showCandidate(each),
      }));
      return { data, meta: { sources: provenance.sources } };
    },
    preSerialization: offerFormats({ 'application/xml': writeCandidatesXml, 'text/xml': writeCandidatesXml }),
  });

  app.route({
    ...publicRouteOptions(contracts.geocodeMany),
    handler: async ({ body, deadline }, reply) => {
      const { results, provenance } = await geocodeMany(places, body, deadline);
      reply.headers(provenanceHeaders(provenance, clock()));
      const data = results.map((attributes) => ({ id: null, type: 'geocode' as const, attributes }));
      return { data, meta: { sources: provenance.sources } };
    },
    preSerialization: offerFormats({ 'application/xml': writeResultsXml, 'text/xml': writeResultsXml }),
  });
};
