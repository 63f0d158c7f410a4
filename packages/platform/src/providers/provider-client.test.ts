import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import Type from 'typebox';
import { fixedServer, freePort, localServer } from '../testing/local-server.ts';
import { basics } from '../testing/service-kit.ts';
import { createProviderClient } from './provider-client.ts';
import { openProviderContext } from './provider-context.ts';

const source = { id: 'acme', credit: 'Acme', url: 'https://example.com' };

async function ask(baseUrl, { CONTACT, HTTPS_PROXY, NO_PROXY, ...profile } = {}) {
  const context = await openProviderContext({ CONTACT, HTTPS_PROXY, NO_PROXY }, Date.now, basics.logger);
  const client = createProviderClient({ name: 'Acme', source, baseUrl, ...profile }, context);
  const reply = await client.get({ path: '/v1/sky', query: { key: 'hunter2', q: 'a&b=c' } });
  return { body: client.read(reply, Type.Object({ sky: Type.String() })), source: reply.source };
}

t.test('adds the path to the prefix, keeps text as text, and says who is calling', async (t) => {
  const server = await localServer(t, ({ headers }, response) =>
    response.end(JSON.stringify({ sky: headers['user-agent'] })),
  );
  const answer = await ask(`${server.url}/prefix/`, { CONTACT: 'ops@example.com' });
  t.match(answer.body.sky, /^sweater-weather\/[\d.]+ \(ops@example\.com\)$/);
  t.equal(answer.source, source);
  t.same(
    [server.requests[0].pathname, server.requests[0].searchParams.get('q')],
    ['/prefix/v1/sky', 'a&b=c'],
  );
});

t.test('labels whatever the sandbox answered', async (t) => {
  const server = await localServer(t, (_, response) =>
    response.setHeader('x-data-source', 'sandbox').end('{"sky":""}'),
  );
  t.equal((await ask(server.url)).source.id, 'sandbox');
});

t.test('says which provider failed and how, and never shows the key', async (t) => {
  const replying = async (status, body) => (await fixedServer(t, { status, body })).url;
  const trickling = await localServer(t, (_, response) => response.write('{'));
  const cases = [
    [await replying(401, 'Bad key hunter2'), 502, "Acme refused the operator's key (HTTP 401)."],
    [await replying(429, ''), 503, 'Acme has no quota left for us (HTTP 429).'],
    [await replying(500, '<html>'), 502, 'Acme reported an error (HTTP 500).'],
    [await replying(200, ''), 502, 'Acme sent a reply that we cannot read.'],
    [await replying(200, { sky: 7 }), 502, 'Acme sent a reply that we cannot read.'],
    [`http://127.0.0.1:${await freePort()}`, 503, 'Acme could not be reached.'],
    [trickling.url, 504, 'Acme did not answer in time.', { timeoutMs: 100 }],
  ];
  for (const [url, status, message, access] of cases) {
    const error = await ask(url, access).catch((error) => error);
    t.same([error.status, error.message], [status, message]);
  }
});

t.test('asks for compression, and follows a redirect only within the origin', async (t) => {
  const elsewhere = await fixedServer(t, { body: { sky: 'elsewhere' } });
  const server = await localServer(t, ({ headers }, response, { pathname }) => {
    const location = { '/moved/v1/sky': '/v1/sky', '/away/v1/sky': elsewhere.url, '/loop/v1/sky': pathname }[
      pathname
    ];
    if (location) return response.writeHead(302, { location }).end();
    response
      .setHeader('content-encoding', 'gzip')
      .end(gzipSync(JSON.stringify({ sky: headers['accept-encoding'] })));
  });
  t.match((await ask(`${server.url}/moved`)).body.sky, 'gzip');
  for (const path of ['away', 'loop']) await t.rejects(ask(`${server.url}/${path}`), /HTTP 302/);
  t.same(elsewhere.requests, []);
});

t.test("goes through HTTPS_PROXY but for NO_PROXY, and keeps the system's error code", async (t) => {
  const tunnels = [];
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => proxy.close());
  const [HTTPS_PROXY, host] = [`127.0.0.1:${proxy.address().port}`, `127.0.0.1:${await freePort()}`];
  await t.rejects(ask(`https://${host}`, { HTTPS_PROXY }), /could not be reached/);
  await t.rejects(ask(`https://${host}`, { HTTPS_PROXY, NO_PROXY: 'example.com,127.0.0.1' }), {
    systemCode: 'ECONNREFUSED',
  });
  t.same(tunnels, [host]);
});
