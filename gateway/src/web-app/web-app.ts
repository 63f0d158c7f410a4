import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { PAGES } from '@sweater-weather/contracts/pages';
import { unsubscribe } from '@sweater-weather/contracts/public/trip-members';
import { element } from '@sweater-weather/platform/formats/xml';
import { WEB_FOLDER } from '@sweater-weather/web/folder';
import type { FastifyReply, FastifyRequest } from 'fastify';
import fp from 'fastify-plugin';
import { serveFolder } from '../routes/files.ts';
import { policyFor } from './content-security-policy.ts';
import type { WebAppSettings } from './web-app-settings.ts';

/** The service worker keeps this copy of the page, to open any address with no signal. */
const OFFLINE_PAGE = '/index.html';
const NOT_PAGES = /^\/(api|internal|assets|icons|basemap|metrics)(\/|\?|$)/;

function pageFor({ app }: WebAppSettings): string {
  // HTML gives a meta element no end tag.
  const tag = element('meta', { name: 'settings', content: JSON.stringify(app) }).markup.replace(
    '</meta>',
    '',
  );
  return readFileSync(join(WEB_FOLDER, 'index.html'), 'utf8').replace('<!-- settings -->', () => tag);
}

const wantsPage = ({ is404, method, url, headers }: FastifyRequest): boolean =>
  is404 &&
  (method === 'GET' || method === 'HEAD') &&
  !NOT_PAGES.test(url) &&
  !headers.accept?.includes('json');

export const webApp = fp<WebAppSettings>(async (app, settings) => {
  // Each file's name holds a hash of its content.
  serveFolder(app, '/assets/', join(WEB_FOLDER, 'assets'), '1y');
  // The service worker and the manifest keep their names, so browsers must ask for them again.
  app.register(fastifyStatic, {
    root: WEB_FOLDER,
    wildcard: false,
    index: false,
    decorateReply: false,
    globIgnore: ['assets/**', 'index.html'],
  });

  const page = pageFor(settings);
  const sendPage = (_request: FastifyRequest, reply: FastifyReply): FastifyReply =>
    reply
      .headers({
        'content-security-policy': policyFor(settings, app.publicUrl()),
        'cache-control': 'no-cache',
        'referrer-policy': 'strict-origin',
      })
      .type('text/html; charset=utf-8')
      .send(page);

  for (const path of [...Object.values(PAGES), OFFLINE_PAGE]) app.get(path, sendPage);
  // A mail program with no one-click unsubscribe opens the same address in a browser.
  app.get<{ Querystring: { token?: string } }>(unsubscribe.path, ({ query }, reply) =>
    reply.redirect(`${PAGES.unsubscribe}#${new URLSearchParams({ token: query.token ?? '' })}`),
  );
  app.addHook('onRequest', (request, reply, done) => {
    if (wantsPage(request)) sendPage(request, reply.code(404));
    else done();
  });
});
