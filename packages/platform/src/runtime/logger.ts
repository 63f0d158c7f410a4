import { type Logger, pino } from 'pino';

export type { Logger };

export function createLogger(serverName: string, level: string): Logger {
  return pino({
    level,
    base: { part: serverName },
    serializers: {
      // Drivers and HTTP clients attach URLs, documents and headers to their errors. Only these fields are safe to log.
      err: (error: Error & { code?: unknown }) => ({
        type: error.name,
        code: error.code,
        stack: error.stack,
      }),
    },
  });
}
