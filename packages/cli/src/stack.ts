import type { ServerContext } from '@sweater-weather/platform/server/create-server';
import { withAppSecret } from './app-secret.ts';
import { checkSettings } from './check-settings.ts';
import { type Running, readAddress, SERVER_NAMES, startServer } from './servers.ts';

const ANY_LOOPBACK_PORT = { host: '127.0.0.1', port: 0 };

/** Runs every server in this process. The gateway listens last, so an open port means ready. */
export async function startStack({ environment: given, clock }: ServerContext): Promise<Running> {
  const publicAddress = readAddress(given);
  const environment = { ...withAppSecret(given) };
  checkSettings(environment);
  const running: Running[] = [];

  async function close(): Promise<void> {
    for (const server of running.toReversed()) await server.close();
  }

  try {
    for (const name of SERVER_NAMES.filter((server) => server !== 'gateway')) {
      const service = await startServer(name, { environment, clock }, ANY_LOOPBACK_PORT);
      running.push(service);
      environment[`${name.toUpperCase()}_URL`] = service.url;
    }
    const gateway = await startServer('gateway', { environment, clock }, publicAddress);
    running.push(gateway);
    return { url: gateway.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
