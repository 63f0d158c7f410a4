import { type AlertGap, findAlerts, type RouteAlert } from '@sweater-weather/contracts/internal/alerts';
import { findTowns, findTrack, namePoints } from '@sweater-weather/contracts/internal/location';
import { findSeries } from '@sweater-weather/contracts/internal/weather';
import type { Place } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { CallReply } from '@sweater-weather/contracts/route';
import type { Avoidable, Track } from '@sweater-weather/contracts/track';
import { distanceMetres, formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import { apiError } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { alertsOnRoad } from '../planning/alerts-on-road.ts';
import { alongTrack, distancesAlong, ferryAt } from '../planning/along-track.ts';
import type { RouteTown } from '../planning/nights.ts';
import { pickSamples, type RoutePoint, type Sample } from '../planning/route-points.ts';
import { createResponseCache } from './response-cache.ts';
import type { Waypoint } from './waypoints.ts';

/** All that the other services know about a route, whenever it is driven. */
export interface RouteData {
  track: Track;
  points: RoutePoint[];
  towns: RouteTown[];
  alerts: RouteAlert[];
  alertGaps: AlertGap[];
  weatherCredits: string[];
  provenance: Provenance;
}

export type LoadRouteData = (
  call: CallService,
  waypoints: Waypoint[],
  avoid: Avoidable[],
  needsTowns: boolean,
) => Promise<RouteData>;

interface Road {
  track: Track;
  samples: (Sample & { place: Place })[];
  provenance: Provenance;
}

const ROUTES_KEPT = 8;
const TOWN_SEARCH = { withinMetres: 8000, minPopulation: 1000 };
const TOWN_SEARCH_SPACING_METRES = 5000;
const MAX_TOWN_SEARCHES = 2000;

const positionOf = ({ lat, lng }: LatLng): LatLng => ({ lat, lng });

async function findRoad(
  call: CallService,
  waypoints: Waypoint[],
  avoid: Avoidable[],
  maxPoints: number,
): Promise<Road> {
  const { track, provenance } = await call(findTrack, {
    waypoints: waypoints.map(({ place }) => positionOf(place)),
    avoid,
  });
  if (!track) {
    const names = waypoints.map(({ place }) => place.name).join(' to ');
    throw apiError(
      422,
      'impossible_route',
      `No road leads from ${names}. Choose places that you can drive between.`,
    );
  }
  const samples = pickSamples(track, maxPoints);
  const named = await call(namePoints, { points: samples.map(positionOf) });
  return {
    track,
    samples: samples.flatMap((sample, index) =>
      named.places[index] ? { ...sample, place: named.places[index] } : [],
    ),
    provenance: combineProvenance([provenance, named.provenance]),
  };
}

async function findRouteTowns(
  call: CallService,
  track: Track,
): Promise<{ towns: RouteTown[]; provenance: Provenance }> {
  const positions = distancesAlong(track, TOWN_SEARCH_SPACING_METRES, MAX_TOWN_SEARCHES)
    .filter((metres) => !ferryAt(track, metres))
    .map((metres) => alongTrack(track, metres));
  const found = await call(findTowns, { points: positions.map(positionOf), ...TOWN_SEARCH });
  const towns: RouteTown[] = [];
  for (const [index, position] of positions.entries()) {
    const [town, last] = [found.towns[index], towns.at(-1)];
    if (!town) continue;
    if (last?.town.name !== town.name) towns.push({ town, position });
    else if (distanceMetres(town, position) < distanceMetres(town, last.position)) last.position = position;
  }
  return { towns, provenance: found.provenance };
}

export function createRouteDataLoader(maxPoints: number, clock: Clock): LoadRouteData {
  const roads = createResponseCache<Road>(ROUTES_KEPT, clock);
  const forecasts = createResponseCache<CallReply<typeof findSeries>>(ROUTES_KEPT, clock);
  const alertLists = createResponseCache<CallReply<typeof findAlerts>>(ROUTES_KEPT, clock);
  const townLists = createResponseCache<Awaited<ReturnType<typeof findRouteTowns>>>(ROUTES_KEPT, clock);

  return async (call, waypoints, avoid, needsTowns) => {
    const request = `${waypoints.map(({ place }) => formatLatLng(place)).join(';')} ${avoid}`;
    const { track, samples, provenance } = await roads(request, () =>
      findRoad(call, waypoints, avoid, maxPoints),
    );

    // Keyed by the samples, not the request: the router may return another route next time.
    const key = samples.map((sample) => `${formatLatLng(sample)},${sample.metres}`).join(';');
    const [weather, official, nearby] = await Promise.all([
      forecasts(key, () => call(findSeries, { points: samples.map(positionOf) })),
      alertLists(key, () =>
        call(findAlerts, { line: track.vertices.map(({ lat, lng, metres }) => ({ lat, lng, metres })) }),
      ),
      needsTowns ? townLists(key, () => findRouteTowns(call, track)) : undefined,
    ]);

    const points = samples.map((sample, index): RoutePoint => {
      const {
        kind = 'road' as const,
        place = sample.place,
        staySeconds = 0,
      } = waypoints[sample.waypoint ?? -1] ?? {};
      const series = weather.series[index] ?? null;
      return {
        ...sample,
        kind,
        place,
        staySeconds,
        series,
        alerts: alertsOnRoad(track, sample, official.alerts),
      };
    });
    return {
      track,
      points,
      towns: nearby?.towns ?? [],
      alerts: official.alerts,
      alertGaps: official.gaps,
      weatherCredits: weather.provenance.sources.map(({ credit }) => credit),
      provenance: combineProvenance([
        ...waypoints.map((waypoint) => waypoint.provenance),
        provenance,
        weather.provenance,
        official.provenance,
      ]),
    };
  };
}
