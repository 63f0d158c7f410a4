import { findAlternatives, findTowns, findTrack } from '@sweater-weather/contracts/internal/location';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { RouteChoice } from '@sweater-weather/contracts/public/plan-input';
import type { CallReply } from '@sweater-weather/contracts/route';
import type { Avoidable, Track } from '@sweater-weather/contracts/track';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';
import { doubtWarnings } from '@sweater-weather/location-client/doubts';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { type Bypass, furthestFrom, gapMetres, withoutViaPoint } from '../planning/detours.ts';
import { createResponseCache } from './response-cache.ts';
import type { Waypoint } from './waypoints.ts';

/** A route, and the input that gives it again. */
export interface FoundRoute {
  choice: RouteChoice;
  track: Track;
  provenance: Provenance;
}

/** What every route of a trip has to do. */
export interface Journey {
  waypoints: Waypoint[];
  avoid: Avoidable[];
}

export interface RouteFinder {
  /** The route that the caller pinned, or else the fastest. */
  chosen(call: CallService, journey: Journey, choice: RouteChoice | null | undefined): Promise<FoundRoute>;
  /** The router's own other routes. It has none for a trip with stops. */
  alternatives(call: CallService, journey: Journey, fastest: Track): Promise<FoundRoute[]>;
  /** A route through a town near one side of a bypass, if there is one. */
  detour(call: CallService, journey: Journey, bypass: Bypass, side: LatLng): Promise<FoundRoute[]>;
}

/** The error code for a pinned route or break that does not fit the trip. */
export const BAD_PIN = 'bad_pin';

const ROUTES_KEPT = 24;
const DETOUR_TOWN_POPULATION = 2500;
/** An alternative is the pinned one if a corner of it is this near to `through`. */
const PINNED_WITHIN_METRES = 1500;

const positionOf = ({ lat, lng }: LatLng): LatLng => ({ lat: round(lat, 5), lng: round(lng, 5) });

export function createRouteFinder(clock: Clock): RouteFinder {
  const tracks = createResponseCache<CallReply<typeof findTrack>>(ROUTES_KEPT, clock);
  const detours = createResponseCache<CallReply<typeof findTrack>>(ROUTES_KEPT, clock);
  const alternativeLists = createResponseCache<{ routes: FoundRoute[]; provenance: Provenance }>(
    ROUTES_KEPT,
    clock,
  );
  const placesOf = ({ waypoints }: Journey): LatLng[] => waypoints.map(({ place }) => positionOf(place));
  const keyOf = (points: LatLng[], { avoid }: Journey): string =>
    `${points.map(formatLatLng).join(';')} ${avoid}`;

  async function fastestRoute(call: CallService, journey: Journey): Promise<FoundRoute> {
    const waypoints = placesOf(journey);
    const { track, provenance } = await tracks(keyOf(waypoints, journey), () =>
      call(findTrack, { waypoints, avoid: journey.avoid }),
    );
    if (track) return { choice: { kind: 'fastest' }, track, provenance };
    const names = journey.waypoints.map(({ place }) => place.name).join(' to ');
    throw apiError(
      422,
      'impossible_route',
      [
        `No road leads from ${names}. Choose places that you can drive between.`,
        ...doubtWarnings(journey.waypoints),
      ].join(' '),
    );
  }

  async function routeThrough(
    call: CallService,
    journey: Journey,
    through: LatLng,
    leg: number,
  ): Promise<FoundRoute[]> {
    const waypoints = placesOf(journey).toSpliced(leg + 1, 0, through);
    const { track, provenance } = await detours(`${keyOf(waypoints, journey)} ${leg}`, async () => {
      const found = await call(findTrack, { waypoints, avoid: journey.avoid });
      return { ...found, track: found.track && withoutViaPoint(found.track, leg) };
    });
    return track ? [{ choice: { kind: 'detour', through, leg }, track, provenance }] : [];
  }

  const finder: RouteFinder = {
    async chosen(call, journey, choice) {
      if (!choice || choice.kind === 'fastest') return fastestRoute(call, journey);
      const refuse = (detail: string): Error =>
        apiError(422, BAD_PIN, `${detail} Leave route out for the fastest.`, { pointer: '/route' });
      const { through, leg = 0 } = choice;
      if (!through)
        throw refuse(`A route of kind ${choice.kind} needs the point that it passes, as through.`);
      if (leg > journey.waypoints.length - 2) throw refuse('route.leg is more than the number of stops.');

      const offered =
        choice.kind === 'alternative'
          ? await finder.alternatives(call, journey, (await fastestRoute(call, journey)).track)
          : [];
      const pinned =
        offered.find(
          (route) => route.choice.through && formatLatLng(route.choice.through) === formatLatLng(through),
        ) ?? offered.find(({ track }) => gapMetres(track, through) <= PINNED_WITHIN_METRES);
      // Routers change their minds, so an alternative that is no longer offered is rebuilt through its point.
      const [route] = pinned ? [pinned] : await routeThrough(call, journey, positionOf(through), leg);
      if (!route) throw refuse('No road leads through route.through.');
      return route;
    },

    async alternatives(call, journey, fastest) {
      const [origin, destination, ...more] = placesOf(journey);
      if (!origin || !destination || more.length > 0) return [];
      const { routes } = await alternativeLists(keyOf([origin, destination], journey), async () => {
        const { tracks: found, provenance } = await call(findAlternatives, {
          origin,
          destination,
          avoid: journey.avoid,
        });
        const toRoute = (track: Track): FoundRoute => ({
          choice: { kind: 'alternative', through: positionOf(furthestFrom(fastest, track)) },
          track,
          provenance,
        });
        return { routes: found.map(toRoute), provenance };
      });
      return routes;
    },

    async detour(call, journey, { leg, reachMetres }, side) {
      const {
        towns: [town],
      } = await call(findTowns, {
        points: [side],
        withinMetres: reachMetres,
        minPopulation: DETOUR_TOWN_POPULATION,
      });
      return town ? routeThrough(call, journey, positionOf(town), leg) : [];
    },
  };
  return finder;
}
