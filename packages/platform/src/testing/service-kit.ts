import { createLogger } from '../runtime/logger.ts';

export const APP_SECRET = 'a-secret-that-only-tests-use-0123456789';
export const PUBLIC_URL = 'https://weather.example';

/** What every service's `buildApp` needs beside its own dependencies. */
export const basics = { logger: createLogger('test', 'silent'), appSecret: APP_SECRET };

/** Stands in for other services: `fakeTransport([findPlaces, (request) => reply], …)`. */
export function fakeTransport(...answers) {
  const handlers = new Map(answers);
  return async (contract, request) => handlers.get(contract)(request);
}

/** Injects a public request with the service token that the gateway would add. */
export async function injectPublic(app, { user = null, headers = {}, ...request }) {
  await app.ready();
  const authorization = app.signServiceToken({ scope: 'public', publicUrl: PUBLIC_URL, user });
  return app.inject({ ...request, headers: { authorization, ...headers } });
}

/** Injects a call from another server. */
export async function injectCall(app, contract, payload) {
  await app.ready();
  const authorization = app.signServiceToken({ scope: 'internal' });
  return app.inject({ method: 'POST', url: contract.path, payload, headers: { authorization } });
}

/** A clock that a test sets and moves. */
export function testClock(iso) {
  let now = Date.parse(iso);
  return Object.assign(() => now, {
    advance(ms) {
      now += ms;
    },
  });
}

/** A whole server as the command would build it, closed with the test. */
export async function buildServer(t, createServer, environment, clock = Date.now) {
  const app = await createServer({ environment: { APP_SECRET, LOG_LEVEL: 'silent', ...environment }, clock });
  t.teardown(() => app.close());
  return app;
}
