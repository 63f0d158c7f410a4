import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';

/** A plain HTTP server on loopback that closes with the test. `requests` lists the URL of each one that came. */
export async function localServer(t, handle) {
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    requests.push(url);
    handle(request, response, url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Answers with `{status, content_type, body}`, the form of a recorded reply. */
export function sendReply(response, { status, content_type, body }) {
  response.writeHead(status ?? 200, content_type ? { 'content-type': content_type } : {});
  response.end(typeof body === 'string' ? body : JSON.stringify(body));
}

/** A server that gives every request the same reply. */
export function fixedServer(t, reply) {
  return localServer(t, (_request, response) => sendReply(response, reply));
}

/** A loopback port that was free a moment ago. */
export async function freePort() {
  // Below the range that the system hands out, where another test's connection could take it before it is used.
  const port = randomInt(10_000, 32_000);
  const server = createServer().listen(port, '127.0.0.1');
  const isFree = await once(server, 'listening').catch(() => false);
  if (!isFree) return freePort();
  await once(server.close(), 'close');
  return port;
}
