import type { LatLng } from '@sweater-weather/geo/geometry';
import { round } from '@sweater-weather/geo/units';
import {
  createProviderClient,
  type ProviderClient,
  type Sourced,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import pLimit from 'p-limit';
import { type AlertFeed, FeatureList } from '../alert-feed.ts';
import { toAlerts } from './to-alerts.ts';

export interface NationalWeatherService {
  client: ProviderClient;
  /** Every alert on land, in one call. */
  fetchAll(signal?: AbortSignal): Promise<Sourced<AlertFeed>>;
  fetchAt(point: LatLng, signal?: AbortSignal): Promise<Sourced<AlertFeed>>;
}

const SOURCE = {
  id: 'nws',
  credit: 'Alerts from the US National Weather Service',
  url: 'https://www.weather.gov/',
};

// It blocks bursts at a rate that it does not publish, so these limits are our own.
const LIMITS = [{ count: 5, seconds: 1 }];
const MAX_CONCURRENT_POINT_CALLS = 4;

/** The one 400 that means "nothing here". Any other is a refusal. */
const isOutOfBounds = (body: unknown): boolean =>
  /out of bounds/i.test(String((body as { detail?: unknown } | undefined)?.detail));

export function nationalWeatherService(context: ProviderContext, baseUrl: string): NationalWeatherService {
  const client = createProviderClient(
    { name: 'The National Weather Service', source: SOURCE, baseUrl, isKeyless: true, limits: LIMITS },
    context,
  );
  const limitConcurrency = pLimit(MAX_CONCURRENT_POINT_CALLS);

  async function fetchActive(
    filter: { region_type: string } | { point: string },
    signal?: AbortSignal,
  ): Promise<Sourced<AlertFeed>> {
    const reply = await client.get({
      path: '/alerts/active',
      signal,
      query: { status: 'actual', ...filter },
      headers: { accept: 'application/geo+json' },
    });
    const isAbroad = 'point' in filter && reply.status === 400 && isOutOfBounds(reply.json);
    const features = isAbroad ? [] : client.read(reply, FeatureList).features;
    return { value: toAlerts(features, context.clock()), source: reply.source };
  }

  return {
    client,
    fetchAll: (signal) => fetchActive({ region_type: 'land' }, signal),
    fetchAt: ({ lat, lng }, signal) =>
      limitConcurrency(fetchActive, { point: `${round(lat, 4)},${round(lng, 4)}` }, signal),
  };
}
