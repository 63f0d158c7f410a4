import { setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '@sweater-weather/geo/time';
import Fastify from 'fastify';
import { type Call, createCallLog } from './call-log.ts';
import { eccc } from './providers/eccc.ts';
import { mapQuestDirections, mapQuestGeocoding } from './providers/mapquest.ts';
import { nws } from './providers/nws.ts';
import { openMeteo } from './providers/open-meteo.ts';
import { nominatim, photon } from './providers/open-street-map.ts';
import { osrm } from './providers/osrm.ts';
import { unsplash, wikimedia } from './providers/photos.ts';
import type { Answer, ProviderId, Question, StandIn } from './providers/stand-in.ts';
import { weatherApi } from './providers/weatherapi.ts';
import { drawPicture } from './world/picture.ts';
import { createWorld, type Overrides } from './world/world.ts';

export type { ProviderId };
export type Fault = 'hang' | 'reset' | keyof typeof REFUSALS;

/** A local server that speaks the providers' own protocols about a simulated world. */
export interface Sandbox {
  url: string;
  /** The settings that point the product at it. */
  baseUrls: Record<string, string>;
  keys: Record<string, string>;

  calls(provider?: ProviderId): Call[];
  roundTripsInARow(): number;

  /** Makes each answer take this long in all. A provider's own delay wins over the general one. */
  slowDown(delayMs: number, provider?: ProviderId): void;
  /** A fault of null mends it. */
  break(provider: ProviderId, fault: Fault | null, when?: (url: URL) => boolean): void;
  setWeather(override: Required<Overrides>['weather']): void;
  setAlerts(override: Required<Overrides>['alerts']): void;
  setDriveSeconds(seconds: number): void;
  limitWeatherApiDays(days: number): void;
  /** Undoes all of those, and forgets the calls. */
  reset(): void;
  close(): Promise<void>;
}

const STAND_INS = [
  mapQuestGeocoding,
  mapQuestDirections,
  weatherApi,
  openMeteo,
  osrm,
  photon,
  nominatim,
  nws,
  eccc,
  unsplash,
  wikimedia,
];

const REFUSALS = {
  error: [500, '<html>Internal Server Error</html>'],
  rubbish: [200, '{"cut off in the midd'],
  quota: [429, 'Too Many Requests'],
  'bad-key': [403, 'Forbidden'],
} satisfies Record<string, Answer>;

/** `MAPQUEST_BASE_URL` is served under `/mapquest`. */
const prefixOf = ({ baseUrlSetting }: StandIn): string =>
  `/${baseUrlSetting.replace('_BASE_URL', '').toLowerCase()}`;

function answerOf(standIn: StandIn, question: Question, fault: keyof typeof REFUSALS | undefined): Answer {
  const { key, refusals } = standIn;
  const refuse = (kind: keyof typeof REFUSALS): Answer => ({ ...REFUSALS, ...refusals })[kind];
  if (fault) return refuse(fault);
  const sentKey = key?.sentIn(question);
  if (!key || sentKey === key.value) return standIn.answer(question);
  return (!sentKey && key.whenMissing) || refuse('bad-key');
}

function contentTypeOf(body: unknown): string {
  if (typeof body !== 'string' || body.startsWith('{')) return 'application/json';
  return body.startsWith('<') ? 'text/html' : 'text/plain';
}

export async function startSandbox({ clock = () => Date.now() }: { clock?: Clock } = {}): Promise<Sandbox> {
  const world = createWorld(clock);
  const faults = new Map<ProviderId, (url: URL) => Fault | undefined>();
  const delaysMs = new Map<ProviderId | 'all', number>();
  let log = createCallLog();

  const app = Fastify({ forceCloseConnections: true });
  app.addHook('onRequest', async (_request, reply) => void reply.header('x-data-source', 'sandbox'));
  app.get<{ Params: { name: string } }>('/photos/:name', (request, reply) =>
    reply.type('image/svg+xml').send(drawPicture(request.params.name)),
  );

  app.get('/*', async ({ url: target, headers, socket }, reply) => {
    const url = new URL(target, app.listeningOrigin);
    const path = url.pathname.replace(/^\/[^/]*/, '');
    const standIn = STAND_INS.find((each) => url.pathname === prefixOf(each) + path && each.paths.test(path));
    if (!standIn) return reply.code(404).send('The sandbox has no such path.');

    const answered = log.begin({ provider: standIn.id, url, headers });
    const fault = faults.get(standIn.id)?.(url);
    if (fault === 'reset' || fault === 'hang') {
      socket.once('close', answered);
      if (fault === 'reset') socket.destroy();
      return reply.hijack();
    }

    const delayMs = delaysMs.get(standIn.id) ?? delaysMs.get('all') ?? 0;
    // Unreferenced, so that a long delay doesn't keep the process alive after closing.
    const delay = delayMs > 0 && sleep(delayMs, undefined, { ref: false });
    const question = { path, query: url.searchParams, headers, world, sandboxUrl: url.origin };
    const [status, body] = answerOf(standIn, question, fault);
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    await delay;
    answered();
    return reply.code(status).type(contentTypeOf(body)).send(text);
  });

  const url = await app.listen({ host: '127.0.0.1', port: 0 });
  const override = (overrides: Overrides): void => void Object.assign(world.overrides, overrides);
  return {
    url,
    baseUrls: Object.fromEntries(
      STAND_INS.map((standIn) => [standIn.baseUrlSetting, url + prefixOf(standIn)]),
    ),
    keys: Object.fromEntries(STAND_INS.flatMap(({ key }) => (key ? [[key.setting, key.value]] : []))),
    calls: (provider) => log.calls.filter((call) => !provider || call.provider === provider),
    roundTripsInARow: () => log.roundTripsInARow,
    slowDown: (delayMs, provider) => void delaysMs.set(provider ?? 'all', delayMs),
    break: (provider, fault, when = () => true) =>
      void faults.set(provider, (asked) => (fault && when(asked) ? fault : undefined)),
    setWeather: (weather) => override({ weather }),
    setAlerts: (alerts) => override({ alerts }),
    setDriveSeconds: (driveSeconds) => override({ driveSeconds }),
    limitWeatherApiDays: (weatherApiDays) => override({ weatherApiDays }),
    reset() {
      [log, world.overrides] = [createCallLog(), {}];
      delaysMs.clear();
      faults.clear();
    },
    close: () => app.close(),
  };
}
