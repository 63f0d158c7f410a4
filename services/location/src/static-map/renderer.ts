import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ARTWORK_FOLDER } from '@sweater-weather/artwork/files';
import { overloadedError } from '@sweater-weather/platform/runtime/errors';
import pLimit from 'p-limit';
import { MAP_WORKER } from '../map-worker-file.ts';
import type { Scene } from './scene.ts';

/** Draws scenes on another thread, one at a time. */
export interface Renderer {
  render(scene: Scene, signal?: AbortSignal): Promise<Buffer>;
  close(): Promise<void>;
}

const MAX_WAITING = 16;
/** The thread holds the whole base map, which is not worth its memory while nobody asks for one. */
const IDLE_MS = 60_000;
/** The collector does not see a canvas's native memory, so after an image this large the thread ends to free it. */
const LARGE_IMAGE_PIXELS = 8_000_000;

export function createRenderer(): Renderer {
  const queue = pLimit(1);
  let worker: Worker | undefined;
  let idleTimer: NodeJS.Timeout | undefined;

  async function close(): Promise<void> {
    clearTimeout(idleTimer);
    const stopping = worker?.terminate();
    worker = undefined;
    await stopping;
  }

  async function renderNow(scene: Scene, signal?: AbortSignal): Promise<Buffer> {
    signal?.throwIfAborted();
    clearTimeout(idleTimer);
    worker ??= new Worker(MAP_WORKER, { workerData: ARTWORK_FOLDER, execArgv: [] });
    try {
      worker.postMessage(scene);
      const [image]: Uint8Array[] = await once(worker, 'message');
      if (scene.view.width * scene.view.height > LARGE_IMAGE_PIXELS) await close();
      else idleTimer = setTimeout(close, IDLE_MS).unref();
      return Buffer.from(image ?? []);
    } catch (error) {
      await close();
      throw error;
    }
  }

  return {
    close,
    async render(scene, signal) {
      if (queue.pendingCount >= MAX_WAITING) throw overloadedError('Too many maps are waiting to be drawn.');
      return queue(renderNow, scene, signal);
    },
  };
}
