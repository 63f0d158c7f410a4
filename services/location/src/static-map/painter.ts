import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { ARTWORK_FOLDER } from '@sweater-weather/artwork/files';
import { overloadedError } from '@sweater-weather/platform/errors';
import pLimit from 'p-limit';
import { MAP_WORKER } from '../map-worker-file.ts';
import type { Scene } from './scene.ts';

/** Draws scenes on another thread, one at a time. */
export interface Painter {
  paint(scene: Scene): Promise<Buffer>;
  close(): Promise<void>;
}

const MAX_WAITING = 16;
/** The thread holds the whole base map, which is not worth its memory while nobody asks for one. */
const IDLE_MS = 60_000;

export function createPainter(): Painter {
  const queue = pLimit(1);
  let worker: Worker | undefined;
  let idleTimer: NodeJS.Timeout | undefined;

  async function close(): Promise<void> {
    clearTimeout(idleTimer);
    const stopping = worker?.terminate();
    worker = undefined;
    await stopping;
  }

  async function paintNow(scene: Scene): Promise<Buffer> {
    clearTimeout(idleTimer);
    worker ??= new Worker(MAP_WORKER, { workerData: ARTWORK_FOLDER, execArgv: [] });
    try {
      worker.postMessage(scene);
      const [image]: Uint8Array[] = await once(worker, 'message');
      idleTimer = setTimeout(close, IDLE_MS).unref();
      return Buffer.from(image ?? []);
    } catch (error) {
      await close();
      throw error;
    }
  }

  return {
    close,
    async paint(scene) {
      if (queue.pendingCount >= MAX_WAITING) throw overloadedError('Too many maps are waiting to be drawn.');
      return queue(paintNow, scene);
    },
  };
}
