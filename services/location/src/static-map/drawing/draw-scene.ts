import { createCanvas, loadImage, type SKRSContext2D } from '@napi-rs/canvas';
import { toPixels } from '../projection.ts';
import type { Figure, Scene, View } from '../scene.ts';
import type { Artwork } from './artwork.ts';
import { drawBorders, drawTownNames } from './base.ts';
import { encodeGif } from './encode-gif.ts';
import { drawScalebar, drawSmallPrint, scalebarBox } from './legends.ts';
import { drawMarkers, placeMarkers } from './markers.ts';
import { drawStreetNames } from './street-names.ts';
import { drawStreets } from './streets.ts';
import { readVectorTile } from './vector-tile.ts';

const JPEG_QUALITY = 88;

// One canvas serves every image. Resizing it frees its pixels at once, where a dropped one would wait for the collector.
const canvas = createCanvas(1, 1);

function drawFigure(context: SKRSContext2D, { kind, points, colour, fill, width }: Figure, view: View): void {
  const pixels = toPixels(points, view);
  const [one, other] = pixels;
  context.beginPath();
  if (kind === 'ellipse' && one && other) {
    context.ellipse(
      (one.x + other.x) / 2,
      (one.y + other.y) / 2,
      Math.abs(one.x - other.x) / 2,
      Math.abs(one.y - other.y) / 2,
      0,
      0,
      2 * Math.PI,
    );
  } else {
    for (const { x, y } of pixels) context.lineTo(x, y);
  }
  if (kind !== 'polyline') context.closePath();
  Object.assign(context, { fillStyle: fill ?? colour, strokeStyle: colour, lineWidth: width });
  if (fill && kind !== 'polyline') context.fill();
  if (width > 0) context.stroke();
}

export async function drawScene(scene: Scene, artwork: Artwork): Promise<Buffer> {
  const { view, base, scalebar, format } = scene;
  Object.assign(canvas, { width: view.width, height: view.height });
  const context = canvas.getContext('2d');
  Object.assign(context, { lineJoin: 'round', lineCap: 'round' });

  // Under the tiles too, so that one which cannot be read leaves no hole.
  drawBorders(context, view, artwork);
  for (const { bytes, x, y, size } of base?.format === 'raster' ? base.tiles : []) {
    const picture = await loadImage(Buffer.from(bytes)).catch(() => undefined);
    if (picture) context.drawImage(picture, x, y, size, size);
  }
  const streets =
    base?.format === 'vector' ? base.tiles.flatMap((tile) => readVectorTile(tile, view) ?? []) : [];
  for (const tile of streets) drawStreets(context, tile, view.zoom);
  for (const figure of scene.figures) drawFigure(context, figure, view);

  const markers = placeMarkers(context, scene);
  const taken = [...markers, ...(scalebar ? [scalebarBox(view, scalebar)] : [])];
  if (base) drawStreetNames(context, streets, view, taken);
  else drawTownNames(context, view, artwork, taken);
  await drawMarkers(context, markers, artwork);
  if (scalebar) drawScalebar(context, view, scalebar);
  drawSmallPrint(context, scene);

  // Encoded on this thread: each thread of the pool would keep a large image's worth of memory.
  if (format === 'jpeg') return canvas.encodeSync('jpeg', JPEG_QUALITY);
  return format === 'png' ? canvas.encodeSync('png') : encodeGif(canvas);
}
