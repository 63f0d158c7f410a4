import { findAlternatives, findTowns, findTrack } from '@sweater-weather/contracts/internal/location';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { RouteChoice } from '@sweater-weather/contracts/public/plan-input';
import type { CallReply } from '@sweater-weather/contracts/route';
import type { Track } from '@sweater-weather/contracts/track';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { contains } from '@sweater-weather/geo/polygons';
import type { Clock } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';
import { doubtWarnings } from '@sweater-weather/location-client/doubts';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import type { Caller } from '../request/caller.ts';
import type { Journey } from '../request/journey.ts';
import { BAD_PIN } from '../request/wishes.ts';
import type { ViaPoint } from './areas.ts';
import { type Bypass, furthestFrom, gapMetres, withoutViaPoint } from './detours.ts';
import type { FoundRoute } from './found-route.ts';
import { keepOut } from './keep-out.ts';
import { ownRoute } from './own-route.ts';
import { createResponseCache } from './response-cache.ts';

export interface RouteFinder {
  /** The caller's own line, or the route that they pinned, or else the fastest that keeps out of their areas. */
  chosen(caller: Caller, journey: Journey, choice: RouteChoice | null | undefined): Promise<FoundRoute>;
  /** The router's own other routes. It has none for a trip with stops. */
  alternatives(call: CallService, journey: Journey, fastest: Track): Promise<FoundRoute[]>;
  /** A route through a town near one side of a bypass, if there is one. */
  detour(call: CallService, journey: Journey, bypass: Bypass, side: LatLng): Promise<FoundRoute[]>;
}

/** What routers take. */
export const MAX_WAYPOINTS = 25;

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

  async function trackThrough(
    call: CallService,
    journey: Journey,
    points: (LatLng & { leg: number })[],
  ): Promise<Omit<FoundRoute, 'choice'>[]> {
    const vias = points.toSorted((one, other) => one.leg - other.leg);
    const waypoints = placesOf(journey).flatMap((place, leg) => [
      place,
      ...vias.filter((via) => via.leg === leg).map(positionOf),
    ]);
    if (waypoints.length > MAX_WAYPOINTS) return [];
    const { track, provenance } = await detours(
      `${keyOf(waypoints, journey)} ${vias.map(({ leg }) => leg)}`,
      async () => {
        const found = await call(findTrack, { waypoints, avoid: journey.avoid });
        return {
          ...found,
          track: found.track && vias.reduce((rest, { leg }) => withoutViaPoint(rest, leg), found.track),
        };
      },
    );
    return track ? [{ track, provenance }] : [];
  }

  const routeThrough = async (
    call: CallService,
    journey: Journey,
    through: LatLng,
    leg: number,
  ): Promise<FoundRoute[]> =>
    (await trackThrough(call, journey, [{ ...through, leg }])).map((route) => ({
      ...route,
      choice: { kind: 'detour', through, leg },
    }));

  async function townNear(call: CallService, point: LatLng, withinMetres: number): Promise<LatLng | null> {
    const { towns } = await call(findTowns, {
      points: [positionOf(point)],
      withinMetres,
      minPopulation: DETOUR_TOWN_POPULATION,
    });
    return towns[0] ? positionOf(towns[0]) : null;
  }

  async function fastestOutsideAreas({ call, deadline }: Caller, journey: Journey): Promise<FoundRoute> {
    const fastest = await fastestRoute(call, journey);
    // No route can miss an area that holds one of the trip's own places.
    const areas = journey.areas.filter((area) => !placesOf(journey).some((place) => contains(area, place)));
    // A bare point may lie at the end of a farm track, where a town is on a through road.
    const atTown = async (via: ViaPoint): Promise<ViaPoint> => ({
      ...via,
      ...(await townNear(call, via, via.reachMetres)),
    });
    const routers = {
      alternatives: () => finder.alternatives(call, journey, fastest.track),
      through: async (vias: ViaPoint[]) =>
        (await trackThrough(call, journey, await Promise.all(vias.map(atTown)))).map((route) => ({
          ...fastest,
          ...route,
        })),
    };
    return keepOut(fastest, areas, routers, deadline);
  }

  const finder: RouteFinder = {
    async chosen(caller, journey, choice) {
      const { call } = caller;
      if (journey.line) return ownRoute(call, journey, journey.line);
      if (!choice || choice.kind === 'fastest') return fastestOutsideAreas(caller, journey);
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
      const town = await townNear(call, side, reachMetres);
      return town ? routeThrough(call, journey, town, leg) : [];
    },
  };
  return finder;
}
