/** A thread needs a file of plain JavaScript, so the drawing code is bundled by itself. */
export const MAP_WORKER: URL = new URL('../generated/map-worker.js', import.meta.url);
