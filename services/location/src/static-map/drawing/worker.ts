import { parentPort, workerData } from 'node:worker_threads';
import { openArtwork } from './artwork.ts';
import { drawScene } from './draw-scene.ts';

const artwork = openArtwork(workerData);

// A failure ends the thread, and reaches the renderer as its error.
parentPort?.on('message', async (scene) => parentPort?.postMessage(await drawScene(scene, artwork)));
