import fp from 'fastify-plugin';
import { apiError } from '../../runtime/errors.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The base of absolute links, on a public route. */
    publicUrl: string;
  }
}

/** A service's routes accept only a service token: the gateway's on a public route, another server's on an internal one. */
export const serviceAuthentication = fp(async (app) => {
  app.decorateRequest('publicUrl', '');

  app.addHook('onRequest', async (request) => {
    const { contract } = request.routeOptions.config;
    if (!contract) return;
    const token = app.verifyServiceToken(request.headers.authorization);
    const isPublic = 'access' in contract;
    if (token?.scope !== (isPublic ? 'public' : 'internal')) {
      // Not a 401, which would tell the gateway's caller that their own key is wrong.
      throw apiError(
        502,
        'bad_service_pass',
        'This service answers only servers that share its APP_SECRET. Call the gateway.',
      );
    }
    if (!isPublic || token.scope !== 'public') return;

    request.publicUrl = token.publicUrl;
    if (token.user) request.user = token.user;
    else if (contract.access !== 'anyone') throw apiError(401, 'missing_credential', 'Send your API key.');
  });
});
