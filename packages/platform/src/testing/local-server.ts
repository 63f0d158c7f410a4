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
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
