import type { Alert } from '@sweater-weather/contracts/alert';
import type { RouteAlert } from '@sweater-weather/contracts/internal/alerts';
import type { Track } from '@sweater-weather/contracts/track';
import { alongTrack } from './along-track.ts';
import type { AlertOnRoad, Sample } from './route-points.ts';

/** The alerts whose area touches any of a sample's road, though the sample itself may lie outside it. */
export function alertsOnRoad(track: Track, { road }: Sample, alerts: RouteAlert[]): AlertOnRoad[] {
  return alerts.flatMap(({ alert, spans }) =>
    spans
      .filter(({ fromMetres, toMetres }) => fromMetres <= road.to.metres && toMetres >= road.from.metres)
      .map(({ fromMetres, toMetres }) => ({
        alert,
        fromSeconds:
          fromMetres <= road.from.metres ? road.from.seconds : alongTrack(track, fromMetres).seconds,
        toSeconds: toMetres >= road.to.metres ? road.to.seconds : alongTrack(track, toMetres).seconds,
      })),
  );
}

/** Whether an alert is in force at any moment from one instant to another. */
export function isInForce({ startsAt, endsAt }: Alert, from: number, to: number): boolean {
  return (startsAt === null || startsAt <= to) && (endsAt === null || from < endsAt);
}
