import { findTowns, findTrack, namePoints } from '@sweater-weather/contracts/internal/location';
import { findAlerts, findSeries } from '@sweater-weather/contracts/internal/weather';
import type { Place } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import type { CallReply } from '@sweater-weather/contracts/route';
import type { Avoidable, Track } from '@sweater-weather/contracts/track';
import { distanceMetres, formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import type { Clock } from '@sweater-weather/geo/time';
import type { CallService } from '@sweater-weather/platform/calls/call-service';
import { apiError } from '@sweater-weather/platform/errors';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import { alongTrack, type Checkpoint, distancesAlong, pickSpots, type Spot } from '../planning/course.ts';
import type { Haven } from '../planning/nights.ts';
import { recentAnswers } from './recent.ts';
import type { Waypoint } from './waypoints.ts';

/** All that the other services know about a route, whenever it is driven. */
export interface Survey {
  track: Track;
  checkpoints: Checkpoint[];
  havens: Haven[];
  lacksAlerts: boolean;
  weatherCredits: string[];
  provenance: Provenance;
}

export type Surveyor = (
  call: CallService,
  waypoints: Waypoint[],
  avoid: Avoidable[],
  needsHavens: boolean,
) => Promise<Survey>;

interface Road {
  track: Track;
  spots: (Spot & { place: Place })[];
  provenance: Provenance;
}

const ROUTES_KEPT = 8;
const HAVEN_SEARCH = { withinMetres: 8000, minPopulation: 1000 };
const HAVEN_SPACING_METRES = 5000;
const MAX_HAVEN_SEARCHES = 2000;
/** Where the National Weather Service issues alerts. */
const HAS_ALERTS: unknown[] = ['US', 'PR', 'VI', 'GU', 'AS', 'MP'];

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
  const spots = pickSpots(track, maxPoints);
  const named = await call(namePoints, { points: spots.map(positionOf) });
  return {
    track,
    spots: spots.flatMap((spot, index) =>
      named.places[index] ? { ...spot, place: named.places[index] } : [],
    ),
    provenance: combineProvenance([provenance, named.provenance]),
  };
}

async function findHavens(
  call: CallService,
  track: Track,
): Promise<{ havens: Haven[]; provenance: Provenance }> {
  const spots = distancesAlong(track, HAVEN_SPACING_METRES, MAX_HAVEN_SEARCHES).map((metres) =>
    alongTrack(track, metres),
  );
  const { towns, provenance } = await call(findTowns, { points: spots.map(positionOf), ...HAVEN_SEARCH });
  const havens: Haven[] = [];
  for (const [index, spot] of spots.entries()) {
    const [town, last] = [towns[index], havens.at(-1)];
    if (!town) continue;
    if (last?.town.name !== town.name) havens.push({ town, spot });
    else if (distanceMetres(town, spot) < distanceMetres(town, last.spot)) last.spot = spot;
  }
  return { havens, provenance };
}

export function createSurveyor(maxPoints: number, clock: Clock): Surveyor {
  const roads = recentAnswers<Road>(ROUTES_KEPT, clock);
  const forecasts = recentAnswers<CallReply<typeof findSeries>>(ROUTES_KEPT, clock);
  const alertLists = recentAnswers<CallReply<typeof findAlerts>>(ROUTES_KEPT, clock);
  const havenLists = recentAnswers<Awaited<ReturnType<typeof findHavens>>>(ROUTES_KEPT, clock);

  return async (call, waypoints, avoid, needsHavens) => {
    const asked = `${waypoints.map(({ place }) => formatLatLng(place)).join(';')} ${avoid}`;
    const { track, spots, provenance } = await roads(asked, () =>
      findRoad(call, waypoints, avoid, maxPoints),
    );

    // The same question can get another road later, so what lies along one is kept by its spots.
    const road = spots.map(formatLatLng).join(';');
    const covered = spots.filter(({ place }) => HAS_ALERTS.includes(place.countryCode));
    const [weather, official, towns] = await Promise.all([
      forecasts(road, () => call(findSeries, { points: spots.map(positionOf) })),
      alertLists(road, () => call(findAlerts, { points: covered.map(positionOf) })),
      needsHavens ? havenLists(road, () => findHavens(call, track)) : undefined,
    ]);

    const checkpoints = spots.map((spot, index): Checkpoint => {
      const {
        kind = 'road' as const,
        place = spot.place,
        staySeconds = 0,
      } = waypoints[spot.waypoint ?? -1] ?? {};
      const { lat, lng, metres, seconds, waypoint, headingDegrees, exposureSeconds } = spot;
      const [series, alerts] = [weather.series[index] ?? null, official.alerts[covered.indexOf(spot)] ?? []];
      // Built in one piece rather than spread, so that all have one shape and reading them stays fast.
      return {
        lat,
        lng,
        metres,
        seconds,
        waypoint,
        headingDegrees,
        exposureSeconds,
        kind,
        place,
        staySeconds,
        series,
        alerts,
      };
    });
    return {
      track,
      checkpoints,
      havens: towns?.havens ?? [],
      weatherCredits: weather.provenance.sources.map(({ credit }) => credit),
      lacksAlerts: official.alerts.includes(null),
      provenance: combineProvenance([
        ...waypoints.map((waypoint) => waypoint.provenance),
        provenance,
        weather.provenance,
        official.provenance,
      ]),
    };
  };
}
