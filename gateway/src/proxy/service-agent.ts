import { REQUEST_ID_HEADER } from '@sweater-weather/platform/server/base-app';
import { Agent, type Dispatcher } from 'undici';

type Callback = (error: Error | null, response: Dispatcher.ResponseData) => void;

/** The proxy's connection pool. `@fastify/reply-from` cannot abort a request, so the signal is attached here. */
export class ServiceAgent extends Agent {
  /** By request id. */
  readonly signals = new Map<unknown, AbortSignal>();

  // @ts-expect-error The proxy uses only the callback form of this overloaded method.
  override request(options: Dispatcher.RequestOptions, callback: Callback): void {
    const signal = this.signals.get((options.headers as Record<string, unknown>)[REQUEST_ID_HEADER]);
    super.request({ ...options, signal }, (error, response) => {
      // The proxy would log our own abort as the service's failure.
      if (!(error && signal?.aborted)) callback(error, response);
    });
  }
}
