import type { Alert } from '@sweater-weather/contracts/weather';
import type { LatLng } from '@sweater-weather/geo/geometry';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';

export interface AlertProvider {
  client: ProviderClient;
  /** How long a stale copy is better than none. */
  keepForMs: number;
  fetchAlerts(point: LatLng): Promise<Sourced<Alert[]>>;
}
