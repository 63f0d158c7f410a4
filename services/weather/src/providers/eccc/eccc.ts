import type { Box } from '@sweater-weather/geo/polygons';
import {
  createProviderClient,
  type ProviderClient,
  type Sourced,
} from '@sweater-weather/platform/providers/provider-client';
import type { ProviderContext } from '@sweater-weather/platform/providers/provider-context';
import pLimit from 'p-limit';
import { type AlertFeed, FeatureList } from '../alert-feed.ts';
import { toAlerts } from './to-alerts.ts';

export interface EnvironmentCanada {
  client: ProviderClient;
  fetchIn(box: Box, signal?: AbortSignal): Promise<Sourced<AlertFeed>>;
}

const SOURCE = {
  id: 'eccc',
  credit: 'Data Source: Environment and Climate Change Canada',
  url: 'https://weather.gc.ca/',
};

/** Its terms allow 86,400 calls a day. */
const LIMITS = [{ count: 60, seconds: 60 }];
const MAX_CONCURRENT_CALLS = 4;
const PAGE_SIZE = 500;
const MAX_PAGES = 4;

export function environmentCanada(context: ProviderContext, baseUrl: string): EnvironmentCanada {
  const client = createProviderClient(
    {
      name: 'Environment and Climate Change Canada',
      source: SOURCE,
      baseUrl,
      isKeyless: true,
      limits: LIMITS,
    },
    context,
  );
  const limitConcurrency = pLimit(MAX_CONCURRENT_CALLS);

  async function fetchPages(box: Box, signal?: AbortSignal): Promise<Sourced<AlertFeed>> {
    const features: unknown[] = [];
    for (let pages = 1; ; pages++) {
      const query = { f: 'json', bbox: box.join(), limit: PAGE_SIZE, offset: features.length };
      const reply = await client.get({ path: '/collections/weather-alerts/items', query, signal });
      const page = client.read(reply, FeatureList);
      features.push(...page.features);
      const hasAll = features.length >= (page.numberMatched ?? 0);
      if (hasAll || pages === MAX_PAGES || page.features.length === 0) {
        const { alerts, isComplete } = toAlerts(features);
        return { value: { alerts, isComplete: isComplete && hasAll }, source: reply.source };
      }
    }
  }

  return { client, fetchIn: (box, signal) => limitConcurrency(fetchPages, box, signal) };
}
