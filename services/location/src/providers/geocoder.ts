import type { LatLng } from '@sweater-weather/geo/geometry';
import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { Candidate } from '../places/candidate.ts';

/** Candidates come in the provider's order. None is an answer, not a failure: there is no such place. */
export interface Geocoder {
  client: ProviderClient;
  /** How long the provider's terms let us keep a stale copy. */
  staleTtlMs: number;
  search(text: string, signal?: AbortSignal): Promise<Sourced<Candidate[]>>;
  reverse(point: LatLng, signal?: AbortSignal): Promise<Sourced<Candidate[]>>;
}
