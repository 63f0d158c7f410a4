// A load generator that does next to nothing with a reply. On two cores autocannon runs out of processor before a
// bare server does, and then any server looks as fast as any other.
import { once } from 'node:events';
import { connect } from 'node:net';

/** Each request comes from a page of this origin. */
export const ORIGIN = 'https://app.example';
const CONNECTIONS = 32;

function requestText({ pathname, search, host }, body) {
  const head = `${pathname}${search} HTTP/1.1\r\nHost: ${host}\r\nOrigin: ${ORIGIN}\r\n`;
  return body
    ? `POST ${head}Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`
    : `GET ${head}\r\n`;
}

/** The size of the whole reply that these bytes begin. */
function replyBytes(start) {
  const head = start.toString('latin1', 0, start.indexOf('\r\n\r\n') + 4);
  if (!head.startsWith('HTTP/1.1 200')) throw new Error(`A request failed: ${start}`);
  return head.length + Number(/content-length: (\d+)/i.exec(head)[1]);
}

/** Asks again as soon as it is answered, and gives the number of answers. */
async function askUntil(endsAt, url, request) {
  let [answers, bytesToCome] = [0, 0];
  const buffer = Buffer.alloc(65_536);
  function callback(length) {
    bytesToCome = (bytesToCome || replyBytes(buffer.subarray(0, length))) - length;
    if (bytesToCome > 0) return;
    answers += 1;
    if (performance.now() < endsAt) socket.write(request);
    else socket.end();
  }
  const socket = connect({ host: url.hostname, port: url.port, onread: { buffer, callback } });
  socket.write(request);
  await once(socket, 'close');
  return answers;
}

/** With a body, it is a POST. */
export async function requestsASecond({ url, body }, seconds) {
  const target = new URL(url);
  const request = Buffer.from(requestText(target, body));
  const start = performance.now();
  const counts = await Promise.all(
    Array.from({ length: CONNECTIONS }, () => askUntil(start + seconds * 1000, target, request)),
  );
  return (1000 * counts.reduce((sum, count) => sum + count)) / (performance.now() - start);
}
