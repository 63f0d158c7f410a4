import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import secureJson from 'secure-json-parse';
import { apiError } from '../errors.ts';
import { decodeText } from '../text-encoding.ts';
import { declaredCharset } from './media-type.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The text of a body that came as XML, on a route that takes it. */
    xml?: string;
  }
}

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
export function acceptOnlyJsonBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    ['application/json', JSON_API_TYPE],
    { parseAs: 'buffer' },
    async ({ headers }: FastifyRequest, body: Buffer) =>
      parseJson(decodeText(body, declaredCharset(headers['content-type']))),
  );
}

/** A declaration that can be read a byte at a time is not in UTF-16, though .NET often writes that it is. */
function encodingInProlog(body: Buffer): string | undefined {
  return /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-16)([\w.-]+)/i.exec(body.toString('latin1', 0, 200))?.[1];
}

export function acceptXmlBodies(scope: FastifyInstance): void {
  scope.addContentTypeParser(
    ['application/xml', 'text/xml'],
    { parseAs: 'buffer' },
    async (request: FastifyRequest, body: Buffer) => {
      request.xml = decodeText(
        body,
        declaredCharset(request.headers['content-type']) ?? encodingInProlog(body),
      );
    },
  );
}
