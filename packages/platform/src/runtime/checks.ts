import type { ProviderFailure } from '../providers/provider-error.ts';
import { ProviderError } from '../providers/provider-error.ts';
import { SetupError } from './errors.ts';
import type { Environment } from './settings.ts';

/** One thing that `doctor` tries. What `run` throws says what to fix. */
export interface Check {
  name: string;
  run(): Promise<unknown>;
}

export type ListChecks = (environment: Environment) => Promise<Check[]>;

const CHECK_ADDRESS = 'Check the network, and its base URL if you set one.';

const REMEDIES: Partial<Record<ProviderFailure, string>> = {
  key: 'Check its key in your settings, or remove the key to do without it.',
  blocked: 'Set CONTACT, and check that you keep to its terms.',
  quota: 'Wait for its quota to renew, or take a larger plan.',
  busy: 'Try again in a minute.',
};

/** Asks a provider one real question. */
export function providerCheck({ name }: { name: string }, ask: () => Promise<unknown>): Check {
  return {
    name,
    run: () =>
      ask().catch((error: unknown) => {
        if (!(error instanceof ProviderError)) throw error;
        throw new SetupError(`${error.message} ${REMEDIES[error.failure] ?? CHECK_ADDRESS}`);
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
