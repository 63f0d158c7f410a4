import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

/** An address at which a listening app can be called from its own machine. */
export function listeningUrl(app: FastifyInstance): string {
  const { address, family, port } = app.server.address() as AddressInfo;
  if (EVERY_ADDRESS.includes(address)) return `http://localhost:${port}`;
  return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
}
