import type { Drive } from '@sweater-weather/contracts/internal/location';
import type { LatLng } from '@sweater-weather/geo/geometry';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';

export interface Router {
  client: ProviderClient;
  /** How long the provider's terms let us keep a stale copy. */
  keepForMs: number;
  /** Null is an answer, not a failure: no road joins the points. */
  findDrive(origin: LatLng, destination: LatLng): Promise<Sourced<Drive | null>>;
}
