import { listeningUrl } from '@sweater-weather/platform/server/listening-url';
import fp from 'fastify-plugin';

declare module 'fastify' {
  interface FastifyInstance {
    /** The base of absolute links: PUBLIC_URL, or else the address that the gateway listens on. Never `Host`. */
    publicUrl(): string;
  }
}

export const publicUrl = fp<{ setting: string | undefined }>(async (app, { setting }) => {
  let url = setting?.replace(/\/+$/, '');
  app.decorate('publicUrl', () => {
    url ??= listeningUrl(app);
    return url;
  });
});
