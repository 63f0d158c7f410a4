import { type FoundPlace, findDrive } from '@sweater-weather/contracts/internal/location';
import { findHours, type HourSummary } from '@sweater-weather/contracts/internal/weather';
import type { LocationInput, Place } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import { HOUR_MS, nearestHour } from '@sweater-weather/geo/time';
import { requirePlaces } from '@sweater-weather/location-client/require-place';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import { DEFAULT_TIMEOUT_MS, deadlineIn } from '@sweater-weather/platform/runtime/deadline';
import type { CallService } from '@sweater-weather/platform/server/call-service';

export interface RoadTrip {
  origin: Place;
  destination: Place;
  found: FoundPlace[];
  /** Null where no road joins the two. */
  driveSeconds: number | null;
  arrivalHour: HourSummary | undefined;
  provenance: Provenance;
}

/** A low estimate of straight-line speed, which tells how much forecast to fetch before the route is known. */
const SLOW_STRAIGHT_LINE_METRES_PER_SECOND = 11;

/** For more of the forecast, after the usual time has gone on the router's queue. */
const LATE_FORECAST_MS = 500;

export async function planRoadTrip(
  callWithWholeTime: CallService,
  ends: { origin: LocationInput; destination: LocationInput },
  now: number,
): Promise<RoadTrip> {
  // A failure is told within the usual time. Only a wait in the router's queue may run on past it.
  const usual = deadlineIn(DEFAULT_TIMEOUT_MS);
  const call: CallService = (contract, request) => callWithWholeTime(contract, request, usual.msLeft());
  const found = await requirePlaces(call, [
    { location: ends.origin, source: { pointer: '/origin' } },
    { location: ends.destination, source: { pointer: '/destination' } },
  ]);
  const [{ place: origin }, { place: destination }] = found;

  // Fetched in parallel with the route. It is not needed if there is no road, so its failure is not thrown yet.
  const until =
    now + (distanceMetres(origin, destination) / SLOW_STRAIGHT_LINE_METRES_PER_SECOND) * 1000 + HOUR_MS;
  const comingForecast = call(findHours, { point: destination, until });
  comingForecast.catch(() => undefined);
  const { drive, provenance } = await callWithWholeTime(findDrive, {
    origin,
    destination,
    patienceMs: usual.msLeft(),
  });

  const sources = [...found.map((end) => end.provenance), provenance];
  if (!drive) {
    return {
      origin,
      destination,
      found,
      driveSeconds: null,
      arrivalHour: undefined,
      provenance: combineProvenance(sources),
    };
  }

  const arriveAt = now + drive.driveSeconds * 1000;
  const early = await comingForecast;
  const wasCutShort = arriveAt > until && !nearestHour(early.hours, arriveAt);
  const forecast = wasCutShort
    ? await callWithWholeTime(
        findHours,
        { point: destination, until: arriveAt },
        Math.max(usual.msLeft(), LATE_FORECAST_MS),
      )
    : early;
  const arrivalHour = nearestHour(forecast.hours, arriveAt);
  const combined = combineProvenance([...sources, forecast.provenance]);
  // The reply may be cached only until a later departure would round to the next forecast hour.
  const sameHourUntil = arrivalHour ? now + arrivalHour.at + HOUR_MS / 2 - arriveAt : combined.freshUntil;
  const freshUntil = Math.min(combined.freshUntil, sameHourUntil);
  return {
    origin,
    destination,
    found,
    driveSeconds: drive.driveSeconds,
    arrivalHour,
    provenance: { ...combined, freshUntil },
  };
}
