import { createHash } from 'node:crypto';
import { JSON_API_TYPE } from '@sweater-weather/contracts/public/document';
import fp from 'fastify-plugin';
import { asksForJsonApi } from '../media-type.ts';

interface Resource {
  id: string | null;
}

/** JSON:API requires an id, so a resource that is not stored gets a hash of its content. */
function withId(resource: Resource, position = 0): Resource {
  if (resource.id !== null) return resource;
  const digest = createHash('sha256').update(JSON.stringify([position, resource]));
  return { ...resource, id: digest.digest('base64url').slice(0, 22) };
}

/** Gives a caller that asks for it the strict JSON:API form: that content type, and no null id. */
export const strictJsonApi = fp(async (app) => {
  app.addHook('preSerialization', (request, reply, payload, done) => {
    const document = payload as { data?: Resource | Resource[]; errors?: unknown };
    if (!asksForJsonApi(request.headers.accept) || !(document.data || document.errors))
      return done(null, payload);

    // Setting the type this late stops Fastify from adding a charset, which JSON:API forbids.
    reply.header('content-type', JSON_API_TYPE);
    const { data } = document;
    done(null, data ? { ...document, data: Array.isArray(data) ? data.map(withId) : withId(data) } : payload);
  });
});
