import { forgetUser } from '@sweater-weather/contracts/internal/trips';
import * as contracts from '@sweater-weather/contracts/public/saved-trips';
import type { Clock } from '@sweater-weather/geo/time';
import type { CallService } from '@sweater-weather/platform/calls/call-service';
import type { Service } from '@sweater-weather/platform/http/service';
import { readPage } from '@sweater-weather/platform/paging';
import { provenanceHeaders } from '@sweater-weather/platform/provenance';
import { v7 as timeOrderedId } from 'uuid';
import { readAskedTime } from '../trip-plans/asked-time.ts';
import type { Planner } from '../trip-plans/planner.ts';
import { showPlan } from '../trip-plans/show-plan.ts';
import { unknownFieldWarnings } from '../trip-plans/unknown-fields.ts';
import { findWaypoints } from '../trip-plans/waypoints.ts';
import { planSavedTrip } from './plan-saved-trip.ts';
import { ownedTrip, readableTrip } from './trip-access.ts';
import { formOf, showTrip, toStored } from './trip-form.ts';
import type { TripStore } from './trip-store.ts';

const metaFor = (warnings: string[]): { meta?: { warnings: string[] } } =>
  warnings.length > 0 ? { meta: { warnings } } : {};

export function savedTripRoutes(service: Service, store: TripStore, planner: Planner, clock: Clock): void {
  async function checkPlacesAndTimes(call: CallService, form: contracts.TripForm): Promise<void> {
    readAskedTime(form, await findWaypoints(call, form), clock());
  }

  service.route(contracts.saveTrip, async ({ body, user, call, publicUrl, reply }) => {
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
    return { data: showTrip(trip, user), ...metaFor(unknownFieldWarnings(body, contracts.saveTrip.body)) };
  });

  service.route(contracts.listTrips, async ({ query, user }) => {
    const { items, meta } = await readPage(
      query,
      (beforeId, limit) => store.listFor(user.id, beforeId, limit),
      ({ id }) => id,
    );
    return { data: items.map((trip) => showTrip(trip, user)), meta };
  });

  service.route(contracts.getTrip, async ({ params, query, user, call, publicUrl, reply }) => {
    const { attributes, ...resource } = showTrip(await readableTrip(store, params.id, user), user);
    const { plan, warnings } = await planSavedTrip(planner, call, attributes);
    if (plan) reply.headers(provenanceHeaders(plan.route.provenance, clock()));
    const shown = plan && showPlan(plan, { units: query.units ?? user.units, publicUrl });
    return { data: { ...resource, attributes: { ...attributes, plan: shown } }, meta: { warnings } };
  });

  service.route(contracts.changeTrip, async ({ params, body, user, call }) => {
    const trip = await ownedTrip(store, params.id, user);
    // A new time of either kind replaces the old one.
    const form = {
      ...formOf(trip),
      ...((body.depart_at || body.arrive_by) && { depart_at: null, arrive_by: null }),
      ...body,
    };
    const changes = toStored(form);
    if (changes.input !== trip.input) await checkPlacesAndTimes(call, form);
    await store.update(trip.id, changes);
    return {
      data: showTrip({ ...trip, ...changes }, user),
      ...metaFor(unknownFieldWarnings(body, contracts.changeTrip.body)),
    };
  });

  service.route(contracts.deleteTrip, async ({ params, user }) =>
    store.delete((await ownedTrip(store, params.id, user)).id),
  );

  service.answer(forgetUser, async ({ userId }) => {
    await store.forgetUser(userId);
    return {};
  });
}
