import { listeningUrl } from '@sweater-weather/platform/http/listening-url';
import type { FastifyInstance } from 'fastify';

/** The base of absolute links: the setting, or else where the gateway turns out to listen. Never `Host`. */
export function publicUrlOf(app: FastifyInstance, setting: string | undefined): () => string {
  let url = setting?.replace(/\/+$/, '');
  return () => {
    url ??= listeningUrl(app);
    return url;
  };
}
