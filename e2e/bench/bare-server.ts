// The baseline: node:http sending one reply, which it is given as a message.
import { createServer } from 'node:http';

process.once('message', ({ headers, text }) => {
  const body = Buffer.from(text);
  const server = createServer((_request, response) => response.writeHead(200, headers).end(body));
  server.listen(0, '127.0.0.1', () => process.send(server.address().port));
});
