import * as contracts from '@sweater-weather/contracts/public/places';
import type { Clock } from '@sweater-weather/geo/time';
import { placeProblem } from '@sweater-weather/platform/calls/require-place';
import { ApiError } from '@sweater-weather/platform/errors';
import type { Service } from '@sweater-weather/platform/http/service';
import { provenanceHeaders, reusableReplyHeaders } from '@sweater-weather/platform/provenance';
import type { Places } from '../places/places.ts';
import { geocodeMany } from './geocode-many.ts';
import { readLocationsXml } from './read-locations-xml.ts';
import { showCandidate } from './show-candidate.ts';
import { writeResultsXml } from './write-results-xml.ts';

export function geocodeRoutes(service: Service, places: Places, clock: Clock): void {
  service.route(contracts.geocode, async ({ query: { location }, deadline, reply }) => {
    const lookup = await places.findAddresses(location, deadline);
    if (lookup.outcome !== 'found')
      throw new ApiError([placeProblem(lookup, location, { parameter: 'location' })]);

    const { candidates, provenance } = lookup;
    reply.headers(reusableReplyHeaders(provenance, clock(), candidates[0].name));
    const data = candidates.map((each) => ({
      id: null,
      type: 'location' as const,
      attributes: showCandidate(each),
    }));
    return { data, meta: { sources: provenance.sources } };
  });

  service.route(
    contracts.geocodeMany,
    async ({ body, deadline, reply }) => {
      const { results, provenance } = await geocodeMany(places, body.locations, deadline);
      reply.headers(provenanceHeaders(provenance, clock()));
      const data = results.map((attributes) => ({ id: null, type: 'geocode' as const, attributes }));
      return { data, meta: { sources: provenance.sources } };
    },
    { readXml: readLocationsXml, write: { 'application/xml': writeResultsXml, 'text/xml': writeResultsXml } },
  );
}
