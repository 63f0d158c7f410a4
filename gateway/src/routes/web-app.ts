import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { element } from '@sweater-weather/platform/formats/xml';
import { WEB_FOLDER } from '@sweater-weather/web/folder';
import type { FastifyPluginAsync } from 'fastify';
import { serveFolder } from './files.ts';

export interface WebAppSettings {
  /** Undefined for the bundled borders. */
  mapStyleUrl: string | undefined;
  /** Further origins that the style loads its tiles, fonts or sprites from. */
  mapOrigins: string[];
  /** Set in the demo, whose photos come from there. */
  sandboxUrl: string | undefined;
}

const VIEWS = [
  '/',
  '/plan',
  '/trips',
  '/trips/:id',
  '/join',
  '/login',
  '/signup',
  '/reset-password',
  '/profile',
];
const PHOTO_ORIGINS = [
  'https://images.unsplash.com',
  'https://upload.wikimedia.org',
  'https://thumb.wikimedia.org',
];

const originsOf = (...urls: (string | undefined)[]): string[] =>
  urls.flatMap((url) => (url ? new URL(url).origin : []));

function policyFor({ mapStyleUrl, mapOrigins, sandboxUrl }: WebAppSettings, publicUrl: string): string {
  const map = originsOf(mapStyleUrl, ...mapOrigins);
  const directives = {
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'"],
    'worker-src': ["'self'"],
    'connect-src': ["'self'", ...map],
    'img-src': ["'self'", 'data:', 'blob:', ...originsOf(publicUrl, sandboxUrl), ...map, ...PHOTO_ORIGINS],
    'form-action': ["'self'"],
    'base-uri': ["'none'"],
    'frame-ancestors': ["'none'"],
  };
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ');
}

function pageFor({ mapStyleUrl, sandboxUrl }: WebAppSettings): string {
  const tags = Object.entries({ 'map-style': mapStyleUrl, 'data-source': sandboxUrl && 'sandbox' }).flatMap(
    ([name, content]) =>
      // HTML gives a meta element no end tag.
      content ? element('meta', { name, content }).markup.replace('</meta>', '') : [],
  );
  return readFileSync(join(WEB_FOLDER, 'index.html'), 'utf8').replace('<!-- settings -->', () =>
    tags.join(''),
  );
}

export const webAppRoutes: FastifyPluginAsync<WebAppSettings> = async (app, settings) => {
  // Each file's name holds a hash of its content.
  serveFolder(app, '/assets/', join(WEB_FOLDER, 'assets'), '1y');

  const page = pageFor(settings);
  for (const view of VIEWS) {
    app.get(view, (_request, reply) =>
      reply
        .headers({
          'content-security-policy': policyFor(settings, app.publicUrl()),
          'cache-control': 'no-cache',
          'referrer-policy': 'strict-origin',
        })
        .type('text/html; charset=utf-8')
        .send(page),
    );
  }
};
