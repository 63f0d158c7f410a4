import type { Environment } from '@sweater-weather/platform/settings';
import closeWithGrace from 'close-with-grace';
import { type PartName, type Running, readAddress, startPart } from '../parts.ts';
import { startStack } from '../stack.ts';

const SHUTDOWN_MS = 15_000;

/** The sandbox has no rate limits to keep to. */
const DEMO_SETTINGS = { UNMETERED_PROVIDERS: 'photon,nominatim,osrm,open-meteo,nws,unsplash,wikimedia' };

const clock = (): number => Date.now();

function closeOnSignal(...running: Pick<Running, 'close'>[]): void {
  closeWithGrace({ delay: SHUTDOWN_MS }, async ({ err }) => {
    if (err) console.error(err.stack);
    for (const part of running) await part.close();
  });
}

function announce({ url }: Running, note: string): void {
  console.log(`
Sweater Weather is at ${url}
${note}

  curl '${url}/api/v1/forecast?location=cincinnati,oh'

Try every route at ${url}/docs
`);
}

export async function start(environment: Environment): Promise<void> {
  const stack = await startStack({ environment, clock });
  closeOnSignal(stack);
  announce(stack, 'It uses live providers. With no network, run `npm run demo`.');
}

export async function demo(environment: Environment): Promise<void> {
  const { startSandbox } = await import('@sweater-weather/sandbox/sandbox');
  const sandbox = await startSandbox();
  const stack = await startStack({
    environment: { ...environment, ...sandbox.baseUrls, ...sandbox.keys, ...DEMO_SETTINGS },
    clock,
  });
  closeOnSignal(stack, sandbox);
  announce(stack, 'This is the demo: the weather and the roads are SIMULATED. Plan no real trip by them.');
}

export async function serve(name: PartName, environment: Environment): Promise<void> {
  closeOnSignal(await startPart(name, { environment, clock }, readAddress(environment)));
}
