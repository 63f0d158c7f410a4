import t from 'tap';
import Type from 'typebox';
import { fixedServer, freePort, localServer } from '../testing/local-server.ts';
import { basics } from '../testing/service-kit.ts';
import { createProviderClient } from './provider-client.ts';
import { openProviderContext } from './provider-context.ts';

const source = { id: 'acme', credit: 'Acme', url: 'https://example.com' };

async function ask(baseUrl, { CONTACT, ...profile } = {}) {
  const context = await openProviderContext({ CONTACT }, Date.now, basics.logger);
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
