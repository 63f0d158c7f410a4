import { findDrive } from '@sweater-weather/contracts/internal/location';
import { findHours, type HourSummary } from '@sweater-weather/contracts/internal/weather';
import type { LocationInput, Place } from '@sweater-weather/contracts/place';
import type { Provenance } from '@sweater-weather/contracts/provenance';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import { HOUR_MS, nearestHour } from '@sweater-weather/geo/time';
import type { CallService } from '@sweater-weather/platform/calls/call-service';
import { allPlaces, requirePlace } from '@sweater-weather/platform/calls/require-place';
import { combineProvenance } from '@sweater-weather/platform/provenance';

export interface RoadTrip {
  origin: Place;
  destination: Place;
  /** Null where no road joins the two. */
  driveSeconds: number | null;
  arrivalHour: HourSummary | undefined;
  provenance: Provenance;
}

/** Few drives gain on their destination more slowly, so a forecast that reaches this far nearly always does. */
const SLOW_STRAIGHT_LINE_METRES_PER_SECOND = 11;

export async function planRoadTrip(
  call: CallService,
  ends: { origin: LocationInput; destination: LocationInput },
  now: number,
): Promise<RoadTrip> {
  const found = await allPlaces([
    requirePlace(call, ends.origin, { pointer: '/origin' }),
    requirePlace(call, ends.destination, { pointer: '/destination' }),
  ]);
  const [{ place: origin }, { place: destination }] = found;

  // Asked for beside the route, to save a round trip. With no road it is not needed, so its failure can wait.
  const until =
    now + (distanceMetres(origin, destination) / SLOW_STRAIGHT_LINE_METRES_PER_SECOND) * 1000 + HOUR_MS;
  const comingForecast = call(findHours, { point: destination, until });
  comingForecast.catch(() => undefined);
  const { drive, provenance } = await call(findDrive, { origin, destination });

  const sources = [...found.map((end) => end.provenance), provenance];
  if (!drive) {
    return {
      origin,
      destination,
      driveSeconds: null,
      arrivalHour: undefined,
      provenance: combineProvenance(sources),
    };
  }

  const arriveAt = now + drive.driveSeconds * 1000;
  const early = await comingForecast;
  const wasCutShort = arriveAt > until && !nearestHour(early.hours, arriveAt);
  const forecast = wasCutShort ? await call(findHours, { point: destination, until: arriveAt }) : early;
  const arrivalHour = nearestHour(forecast.hours, arriveAt);
  const combined = combineProvenance([...sources, forecast.provenance]);
  // Leaving later, one would soon be nearer to the next hour.
  const sameHourUntil = arrivalHour ? now + arrivalHour.at + HOUR_MS / 2 - arriveAt : combined.freshUntil;
  const freshUntil = Math.min(combined.freshUntil, sameHourUntil);
  return {
    origin,
    destination,
    driveSeconds: drive.driveSeconds,
    arrivalHour,
    provenance: { ...combined, freshUntil },
  };
}
