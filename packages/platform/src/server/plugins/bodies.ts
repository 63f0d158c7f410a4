import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import type { FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import secureJson from 'secure-json-parse';
import { decodeText } from '../../formats/text-encoding.ts';
import { apiError } from '../../runtime/errors.ts';
import { declaredCharset } from '../media-type.ts';

const MAX_DEPTH = 16;

function isTooDeep(value: unknown, depthLeft: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depthLeft === 0 || Object.values(value).some((member) => isTooDeep(member, depthLeft - 1));
}

function parseJson(text: string): unknown {
  if (text.trim() === '') return undefined;
  const body: unknown = secureJson.safeParse(text);
  // The parser's own message is not passed on: it quotes the body, which may hold a password.
  if (body === undefined || (body === null && text.trim() !== 'null')) {
    throw apiError(
      400,
      'malformed_json',
      'The body is not valid JSON. Check its quotes, commas and brackets.',
    );
  }
  if (isTooDeep(body, MAX_DEPTH))
    throw apiError(422, 'out_of_range', `The body must be nested at most ${MAX_DEPTH} levels deep.`);
  return body;
}

/** Makes JSON the only kind of body that an app reads. An empty body counts as none. */
export const jsonBodies = fp(async (app) => {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    ['application/json', JSON_API_TYPE],
    { parseAs: 'buffer' },
    async ({ headers }: FastifyRequest, body: Buffer) =>
      parseJson(decodeText(body, declaredCharset(headers['content-type']))),
  );
});

/** The encoding in an XML declaration. `utf-16` is ignored, since .NET often writes it in UTF-8 documents. */
function encodingInProlog(body: Buffer): string | undefined {
  return /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(body.toString('latin1', 0, 200))?.[1];
}

/** Lets the routes of one scope take XML too. `parse` turns its text into the request's body. */
export const xmlBodies = fp<{ parse(text: string): unknown }>(async (app, { parse }) => {
  app.addContentTypeParser(
    ['application/xml', 'text/xml'],
    { parseAs: 'buffer' },
    async ({ headers }: FastifyRequest, body: Buffer) =>
      parse(decodeText(body, declaredCharset(headers['content-type']) ?? encodingInProlog(body))),
  );
});

/** Lets the routes of one scope take any body, and drops it. */
export const ignoredBodies = fp(async (app) => {
  app.addContentTypeParser('*', { parseAs: 'buffer' }, async () => undefined);
});
