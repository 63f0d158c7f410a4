import { type DestinationStream, destination, type Logger, pino } from 'pino';

export type { Logger };

const RETRY_AFTER_MS = 5000;

/** Standard output. While it cannot be written, as on a full disk, lines are dropped and the server carries on. */
function lossyOutput(): DestinationStream {
  let stream: DestinationStream | undefined;
  let brokenAt = -Infinity;
  function giveUp(): void {
    [stream, brokenAt] = [undefined, performance.now()];
  }
  return {
    write(line) {
      if (performance.now() - brokenAt < RETRY_AFTER_MS) return;
      stream ??= destination({ dest: 1, sync: true }).on('error', giveUp);
      stream.write(line);
    },
  };
}

const output = lossyOutput();

export function createLogger(serverName: string, level: string): Logger {
  return pino(
    {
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
    },
    output,
  );
}
