import { SESSION_COOKIE } from '../credentials.ts';
import { JSON_API_TYPE } from '../public/document.ts';
import { PUBLIC_ROUTES } from '../public/routes.ts';
import { createNamedSchemas } from './named-schemas.ts';
import { describeOperation } from './operation.ts';

const DESCRIPTION = `Tells a driver what weather they will meet, where, and when to leave.

Bodies are JSON. Times are local to the place that they describe, and what a provider doesn't know is \`null\`.
Send \`Accept: ${JSON_API_TYPE}\` for strict JSON:API 1.0. \`X-Data-Source\` names the providers behind a reply;
\`sandbox\` there means that the data is simulated.`;

export function openApiDocument(version: string): object {
  const paths: Record<string, Record<string, object>> = {};
  const schemas = createNamedSchemas();
  for (const route of PUBLIC_ROUTES) {
    const path = route.path.replace(/:(\w+)/g, '{$1}');
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: describeOperation(route, schemas) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Sweater Weather', version, description: DESCRIPTION },
    servers: [{ url: '/' }],
    paths,
    components: {
      schemas: schemas.components,
      securitySchemes: {
        apiKey: { type: 'http', scheme: 'bearer', description: 'The key from sign-up or log-in' },
        cookie: {
          type: 'apiKey',
          in: 'cookie',
          name: SESSION_COOKIE,
          description: 'Set by sign-up and log-in',
        },
      },
    },
  };
}
