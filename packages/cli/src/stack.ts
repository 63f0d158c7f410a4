import type { PartContext } from '@sweater-weather/platform/part';
import { withAppSecret } from './app-secret.ts';
import { checkSettings } from './check-settings.ts';
import { PART_NAMES, type Running, readAddress, startPart } from './parts.ts';

const ANY_LOOPBACK_PORT = { host: '127.0.0.1', port: 0 };

/** Runs every part in this process. The gateway listens last, so an open port means ready. */
export async function startStack({ environment: given, clock }: PartContext): Promise<Running> {
  const publicAddress = readAddress(given);
  const environment = { ...withAppSecret(given) };
  checkSettings(environment);
  const running: Running[] = [];

  async function close(): Promise<void> {
    for (const part of running.toReversed()) await part.close();
  }

  try {
    for (const name of PART_NAMES.filter((part) => part !== 'gateway')) {
      const service = await startPart(name, { environment, clock }, ANY_LOOPBACK_PORT);
      running.push(service);
      environment[`${name.toUpperCase()}_URL`] = service.url;
    }
    const gateway = await startPart('gateway', { environment, clock }, publicAddress);
    running.push(gateway);
    return { url: gateway.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
