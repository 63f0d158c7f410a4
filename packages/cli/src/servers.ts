import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { type Environment, readSettings } from '@sweater-weather/platform/runtime/settings';
import type { CreateServer, ServerContext } from '@sweater-weather/platform/server/create-server';
import { listeningUrl } from '@sweater-weather/platform/server/listening-url';
import type { FastifyInstance } from 'fastify';
import Type from 'typebox';

/** Each comes after the servers that it calls. They load on demand, so `serve` holds only its own. */
const SERVERS = {
  location: () => import('@sweater-weather/location'),
  weather: () => import('@sweater-weather/weather'),
  trips: () => import('@sweater-weather/trips'),
  users: () => import('@sweater-weather/users'),
  gateway: () => import('@sweater-weather/gateway'),
} satisfies Record<string, () => Promise<{ createServer: CreateServer }>>;

export type ServerName = keyof typeof SERVERS;
export const SERVER_NAMES = Object.keys(SERVERS) as ServerName[];

export interface Running {
  url: string;
  /** Finishes the requests under way first. */
  close(): Promise<void>;
}

export interface Address {
  host: string;
  port: number;
}

export const AddressSettings = Type.Object({
  HOST: Type.String({ default: '127.0.0.1', description: 'an address of this machine' }),
  PORT: Type.Integer({
    minimum: 0,
    maximum: 65_535,
    default: 3000,
    description: 'a whole number from 0 to 65535',
  }),
});

export function readAddress(environment: Environment): Address {
  const { HOST, PORT } = readSettings(AddressSettings, environment);
  return { host: HOST, port: PORT };
}

/** `settingNames` go in the error if the address is unavailable. */
export async function listen(
  app: FastifyInstance,
  name: string,
  address: Address,
  settingNames: string,
): Promise<Running> {
  await app.ready();
  try {
    await app.listen({ ...address, listenTextResolver: (url) => `${name} listens at ${url}` });
  } catch (error) {
    await app.close();
    const { code } = error as NodeJS.ErrnoException;
    throw new SetupError(
      `Cannot listen on ${address.host}:${address.port} (${code}). Set another ${settingNames}.`,
    );
  }
  return { url: listeningUrl(app), close: () => app.close() };
}

export async function startServer(
  name: ServerName,
  context: ServerContext,
  address: Address,
): Promise<Running> {
  const { createServer } = await SERVERS[name]();
  return listen(await createServer(context), name, address, 'PORT or HOST');
}
