import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import type { FastifyInstance } from 'fastify';
import secureJson from 'secure-json-parse';
import { apiError } from '../errors.ts';
import { decodeText } from '../text-encoding.ts';
import { declaredCharset } from './media-type.ts';

function parseJson(text: string): unknown {
  if (text.trim() === '') return undefined;
  try {
    return secureJson.parse(text);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw apiError(
      400,
      'malformed_json',
      'The body is not valid JSON. Check its quotes, commas and brackets.',
    );
  }
}

/** Makes JSON the only kind of body that an app reads. An empty body counts as none. */
export function acceptOnlyJsonBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    ['application/json', JSON_API_TYPE],
    { parseAs: 'buffer' },
    async (request: { headers: { 'content-type'?: string } }, body: Buffer) =>
      parseJson(decodeText(body, declaredCharset(request.headers['content-type']))),
  );
}
