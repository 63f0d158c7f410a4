import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox';
import { forgetUser } from '@sweater-weather/contracts/internal/trips';
import * as contracts from '@sweater-weather/contracts/public/saved-trips';
import type { Clock } from '@sweater-weather/geo/time';
import { provenanceHeaders } from '@sweater-weather/platform/providers/provenance';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { readPage } from '@sweater-weather/platform/server/paging';
import { internalRouteOptions, publicRouteOptions } from '@sweater-weather/platform/server/route-options';
import { v7 as timeOrderedId } from 'uuid';
import { readAskedTime } from '../trip-plans/asked-time.ts';
import { readJourney } from '../trip-plans/journey.ts';
import { endsFromTrack, withStopObjects } from '../trip-plans/plan-input.ts';
import type { Planner } from '../trip-plans/planner.ts';
import { showPlan } from '../trip-plans/show-plan.ts';
import { unknownFieldWarnings } from '../trip-plans/unknown-fields.ts';
import { viewOf } from '../trip-plans/view.ts';
import { planSavedTrip } from './plan-saved-trip.ts';
import { ownedTrip, readableTrip } from './trip-access.ts';
import { formOf, showTrip, toStored, withChanges } from './trip-form.ts';
import type { TripStore } from './trip-store.ts';

const metaFor = (warnings: string[]): { meta?: { warnings: string[] } } =>
  warnings.length > 0 ? { meta: { warnings } } : {};

interface Options {
  store: TripStore;
  planner: Planner;
  clock: Clock;
}

export const savedTripRoutes: FastifyPluginAsyncTypebox<Options> = async (app, { store, planner, clock }) => {
  async function checkPlacesAndTimes(call: CallService, form: contracts.TripForm): Promise<void> {
    readAskedTime(form, (await readJourney(call, form)).waypoints, clock());
  }

  app.route({
    ...publicRouteOptions(contracts.saveTrip),
    preValidation: endsFromTrack,
    handler: async (request, reply) => {
      const { body: sent, user, call, publicUrl } = request;
      const body = { ...withStopObjects(sent), units: viewOf(request).units };
      await checkPlacesAndTimes(call, body);
      const trip = {
        id: timeOrderedId(),
        ownerId: user.id,
        userIds: [user.id],
        ...toStored(body),
        invitationHash: null,
        createdAt: clock(),
      };
      await store.insert(trip);
      reply.header('location', `${publicUrl}${contracts.saveTrip.path}/${trip.id}`);
      return {
        data: showTrip(trip, user),
        ...metaFor(unknownFieldWarnings(body, contracts.saveTrip.body, viewOf(request))),
      };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.listTrips),
    handler: async ({ query, user }) => {
      const { items, meta } = await readPage(
        query,
        (beforeId, limit) => store.listFor(user.id, beforeId, limit),
        ({ id }) => id,
      );
      return { data: items.map((trip) => showTrip(trip, user)), meta };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.getTrip),
    handler: async (request, reply) => {
      const { params, user } = request;
      const view = viewOf(request);
      const { attributes, ...resource } = showTrip(await readableTrip(store, params.id, user), user);
      const { plan, warnings } = await planSavedTrip(planner, request, attributes, view);
      if (plan) reply.headers(provenanceHeaders(plan.provenance, clock()));
      const shown = plan && showPlan(plan, view);
      return { data: { ...resource, attributes: { ...attributes, plan: shown } }, meta: { warnings } };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.changeTrip),
    preValidation: endsFromTrack,
    handler: async (request) => {
      const { params, body: sent, user, call } = request;
      const { units, ...body } = withStopObjects(sent);
      const trip = await ownedTrip(store, params.id, user);
      const form = withChanges(
        formOf(trip),
        body.average_speed ? { ...body, units: viewOf(request).units } : body,
      );
      const changes = toStored(form);
      if (changes.input !== trip.input) await checkPlacesAndTimes(call, form);
      await store.update(trip.id, changes);
      return {
        data: showTrip({ ...trip, ...changes }, user),
        ...metaFor(unknownFieldWarnings(body, contracts.changeTrip.body, viewOf(request))),
      };
    },
  });

  app.route({
    ...publicRouteOptions(contracts.deleteTrip),
    handler: async ({ params, user }) => store.delete((await ownedTrip(store, params.id, user)).id),
  });

  app.route({
    ...internalRouteOptions(forgetUser),
    handler: async ({ body: { userId } }) => {
      await store.forgetUser(userId);
      return {};
    },
  });
};
