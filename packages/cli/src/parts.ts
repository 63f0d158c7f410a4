import { SetupError } from '@sweater-weather/platform/errors';
import { listeningUrl } from '@sweater-weather/platform/http/listening-url';
import type { CreatePart, PartContext } from '@sweater-weather/platform/part';
import { type Environment, readSettings } from '@sweater-weather/platform/settings';
import type { FastifyInstance } from 'fastify';
import Type from 'typebox';

/** Each comes after the parts that it calls. They load on demand, so `serve` holds only its own. */
const PARTS = {
  location: () => import('@sweater-weather/location'),
  weather: () => import('@sweater-weather/weather'),
  trips: () => import('@sweater-weather/trips'),
  users: () => import('@sweater-weather/users'),
  gateway: () => import('@sweater-weather/gateway'),
} satisfies Record<string, () => Promise<{ createPart: CreatePart }>>;

export type PartName = keyof typeof PARTS;
export const PART_NAMES = Object.keys(PARTS) as PartName[];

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

/** `settingNames` are those to change if the address cannot be had. */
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

export async function startPart(name: PartName, context: PartContext, address: Address): Promise<Running> {
  const { createPart } = await PARTS[name]();
  return listen(await createPart(context), name, address, 'PORT or HOST');
}
