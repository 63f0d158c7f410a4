import fp from 'fastify-plugin';

const CLOSE_IDLE_EVERY_MS = 50;

/** Node closes idle connections only once, so one that was busy then would hold up the exit until it timed out. */
export const gracefulClose = fp(async (app) => {
  app.addHook('preClose', async () => {
    const timer = setInterval(() => app.server.closeIdleConnections(), CLOSE_IDLE_EVERY_MS).unref();
    app.server.once('close', () => clearInterval(timer));
  });
});
