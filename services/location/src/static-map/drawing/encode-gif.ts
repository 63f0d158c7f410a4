import type { Canvas } from '@napi-rs/canvas';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';

const BAND_ROWS = 128;
const MAX_SAMPLED_PIXELS = 1_000_000;
const COLOURS = 256;

/** Reads the canvas in bands. Its own GIF encoder makes several whole copies, which take 160 MB for the largest image. */
export function encodeGif(canvas: Canvas): Buffer {
  const { width, height } = canvas;
  const context = canvas.getContext('2d');
  const rowsFrom = (top: number, count: number): Uint8ClampedArray =>
    context.getImageData(0, top, width, Math.min(count, height - top)).data;

  const stride = Math.ceil((width * height) / MAX_SAMPLED_PIXELS);
  const sample = new Uint8Array(4 * width * Math.ceil(height / stride));
  for (let top = 0; top < height; top += stride) sample.set(rowsFrom(top, 1), (4 * width * top) / stride);
  const palette = quantize(sample, COLOURS);

  const indexes = new Uint8Array(width * height);
  for (let top = 0; top < height; top += BAND_ROWS)
    indexes.set(applyPalette(rowsFrom(top, BAND_ROWS), palette), width * top);

  const gif = GIFEncoder();
  gif.writeFrame(indexes, width, height, { palette });
  gif.finish();
  return Buffer.from(gif.bytes());
}
