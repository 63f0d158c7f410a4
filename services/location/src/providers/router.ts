import type { Drive } from '@sweater-weather/contracts/internal/location';
import type { Avoidable, Track } from '@sweater-weather/contracts/track';
import type { LatLng } from '@sweater-weather/geo/geometry';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';

/** Null is an answer, not a failure: no road joins the waypoints. */
export interface Router {
  client: ProviderClient;
  /** How long the provider's terms let us keep a stale copy. */
  staleTtlMs: number;
  /** Only the totals, which make for a far smaller reply. */
  findDrive(waypoints: LatLng[], signal?: AbortSignal): Promise<Sourced<Drive | null>>;
  findTrack(waypoints: LatLng[], avoid: Avoidable[], signal?: AbortSignal): Promise<Sourced<Track | null>>;
  /** Other ways between two points than the router's first choice. */
  findAlternatives(
    ends: [LatLng, LatLng],
    avoid: Avoidable[],
    signal?: AbortSignal,
  ): Promise<Sourced<Track[]>>;
}

export const MAX_ALTERNATIVES = 2;
