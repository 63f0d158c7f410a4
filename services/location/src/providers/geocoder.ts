import type { ProviderClient, Sourced } from '@sweater-weather/platform/providers/provider-client';
import type { Candidate } from '../places/candidate.ts';

export interface Geocoder {
  client: ProviderClient;
  /** In the provider's order. None is an answer, not a failure: there is no such place. */
  search(text: string): Promise<Sourced<Candidate[]>>;
}
