import type { Redis } from 'ioredis';
import type { ProviderFailure } from '../providers/provider-error.ts';
import { ProviderError } from '../providers/provider-error.ts';
import type { RateLimiter } from '../providers/rate-limiter.ts';
import { SetupError } from './errors.ts';
import type { Environment } from './settings.ts';

/** One thing that `doctor` tries. What `run` throws says what to fix. */
export interface Check {
  name: string;
  run(): Promise<unknown>;
  /** More to tell, whether or not it passes. */
  note?(): Promise<string>;
}

export type ListChecks = (environment: Environment, redis: Redis | undefined) => Promise<Check[]>;

const WINDOW_NAMES: Record<number, string> = { 60: 'minute', 3600: 'hour', 86400: 'day' };

const CHECK_ADDRESS = 'Check the network, and its base URL if you set one.';

const REMEDIES: Partial<Record<ProviderFailure, string>> = {
  key: 'Check its key in your settings, or remove the key to do without it.',
  blocked: 'Set CONTACT, and check that you keep to its terms.',
  quota: 'Wait for its quota to renew, or take a larger plan.',
  busy: 'Try again in a minute.',
};

/** Asks a provider one real question. */
export function providerCheck(
  { name, limiter }: { name: string; limiter?: RateLimiter },
  ask: () => Promise<unknown>,
): Check {
  return {
    name,
    async note() {
      const windows = (await limiter?.quotaLeft()) ?? [];
      return windows
        .map(({ remaining, count, seconds }) => `${remaining} of ${count} left this ${WINDOW_NAMES[seconds]}`)
        .join(', ');
    },
    run: () =>
      ask().catch((error: unknown) => {
        if (!(error instanceof ProviderError)) throw error;
        throw new SetupError(
          `${error.message}${error.systemCode ? ` (${error.systemCode})` : ''} ${REMEDIES[error.failure] ?? CHECK_ADDRESS}`,
        );
      }),
  };
}

export function storeCheck(
  name: string,
  open: () => Promise<{ ping(): Promise<void>; close(): Promise<void> }>,
): Check {
  return {
    name,
    async run() {
      const store = await open();
      await store.ping().finally(() => store.close());
    },
  };
}
