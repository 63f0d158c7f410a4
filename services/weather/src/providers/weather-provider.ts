import type { LatLng } from '@sweater-weather/geo/geometry';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { Forecast } from '../forecast/forecast.ts';

/** Every forecast is fetched this far ahead, so that one cache entry serves every route. */
export const FORECAST_DAYS = 14;

export interface WeatherProvider {
  client: ProviderClient;
  /** How long the provider's terms let us keep a reply. */
  keepForMs: number;
  maxPointsPerCall: number;
  /** One call, and one forecast for each point, in order. */
  fetchForecasts(points: LatLng[]): Promise<Sourced<Forecast[]>>;
}
