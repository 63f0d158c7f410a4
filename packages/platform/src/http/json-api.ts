import { createHash } from 'node:crypto';
import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import type { FastifyInstance } from 'fastify';
import { asksForJsonApi } from './media-type.ts';

interface Resource {
  id: string | null;
}

/** JSON:API wants one id for one thing, so a thing that is not stored is named after its content. */
function withId(resource: Resource, position = 0): Resource {
  if (resource.id !== null) return resource;
  const digest = createHash('sha256').update(JSON.stringify([position, resource]));
  return { ...resource, id: digest.digest('base64url').slice(0, 22) };
}

/** Gives a caller that asks for it the strict JSON:API form: that content type, and no null id. */
export function offerStrictJsonApi(app: FastifyInstance): void {
  app.addHook('preSerialization', (request, reply, payload, done) => {
    const document = payload as { data?: Resource | Resource[]; errors?: unknown };
    if (!asksForJsonApi(request.headers.accept) || !(document.data || document.errors))
      return done(null, payload);

    // Set this late, the type keeps clear of the charset parameter that JSON:API forbids.
    reply.header('content-type', JSON_API_TYPE);
    const { data } = document;
    done(null, data ? { ...document, data: Array.isArray(data) ? data.map(withId) : withId(data) } : payload);
  });
}
