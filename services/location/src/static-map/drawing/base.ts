import type { SKRSContext2D } from '@napi-rs/canvas';
import { frameOf } from '../projection.ts';
import type { View } from '../scene.ts';
import { type Artwork, fontOf, type Outline } from './artwork.ts';
import { type Box, isInside, overlap } from './boxes.ts';

export const INK = '#2b3442';
export const WATER = '#b7d3e8';
export const LAND = '#f4f0e6';
const PIXELS_A_NAME = 14_000;
const MAX_NAMES = 400;

/** The image's left edge within each copy of the world that it shows, and one more each side: coasts run past 180. */
function worldCopies(view: View): number[] {
  const { worldPixels, left } = frameOf(view);
  const first = Math.floor(left / worldPixels) - 1;
  const count = Math.ceil((left + view.width) / worldPixels) + 1 - first;
  return Array.from({ length: count }, (_, index) => left - (first + index) * worldPixels);
}

function trace(context: SKRSContext2D, outlines: Outline[], view: View): void {
  const { worldPixels, top } = frameOf(view);
  // Points far outside the image are clamped to its margin, so that repeats can be skipped.
  const near = (value: number, side: number): number => Math.max(-2 * side, Math.min(3 * side, value));
  context.beginPath();
  for (const left of worldCopies(view)) {
    for (const { coordinates, topLeft, bottomRight } of outlines) {
      const isOutOfSight =
        bottomRight.x * worldPixels < left ||
        topLeft.x * worldPixels > left + view.width ||
        bottomRight.y * worldPixels < top ||
        topLeft.y * worldPixels > top + view.height;
      if (isOutOfSight) continue;
      let [lastX, lastY] = [Number.NaN, Number.NaN];
      for (let index = 0; index < coordinates.length; index += 2) {
        const x = near((coordinates[index] ?? 0) * worldPixels - left, view.width);
        const y = near((coordinates[index + 1] ?? 0) * worldPixels - top, view.height);
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1) continue;
        context[index === 0 ? 'moveTo' : 'lineTo'](x, y);
        lastX = x;
        lastY = y;
      }
    }
  }
}

export function drawBorders(context: SKRSContext2D, view: View, { outlines }: Artwork): void {
  context.fillStyle = WATER;
  context.fillRect(0, 0, view.width, view.height);
  for (const [layer, colour] of [
    ['land', LAND],
    ['lakes', WATER],
  ] as const) {
    trace(context, outlines[layer], view);
    context.fillStyle = colour;
    context.fill('evenodd');
  }
  // Lines no wider than a pixel are drawn many times faster.
  context.lineWidth = 1;
  for (const [layer, colour] of [
    ['states', '#c9c1b0'],
    ['countries', '#8d8474'],
  ] as const) {
    trace(context, outlines[layer], view);
    context.strokeStyle = colour;
    context.stroke();
  }
}

export function writeWithHalo(context: SKRSContext2D, text: string, x: number, y: number): void {
  Object.assign(context, { strokeStyle: '#ffffffd9', fillStyle: INK, lineWidth: 3 });
  context.strokeText(text, x, y);
  context.fillText(text, x, y);
}

/** The largest towns in view, as many as have room beside each other and the markers. */
export function drawTownNames(context: SKRSContext2D, view: View, { towns }: Artwork, markers: Box[]): void {
  const { worldPixels, top } = frameOf(view);
  const [lefts, taken] = [worldCopies(view), [] as Box[]];
  const most = Math.min(MAX_NAMES, Math.ceil((view.width * view.height) / PIXELS_A_NAME));
  Object.assign(context, { font: fontOf(11), textAlign: 'center', textBaseline: 'middle' });

  for (const town of towns) {
    if (taken.length >= most) return;
    const y = town.y * worldPixels - top;
    if (y < 0 || y > view.height) continue;
    for (const left of lefts) {
      const x = town.x * worldPixels - left;
      if (x < 0 || x > view.width) continue;
      const box = { x, y: y + 7, width: town.name.length * 6.5 + 16, height: 30 };
      if (!isInside(box, view) || taken.some((other) => overlap(box, other))) continue;
      // A pin that stands on the town leaves its name free.
      const name = { ...box, y: y + 10, height: 12 };
      if (markers.some((marker) => overlap(name, marker))) continue;
      taken.push(box);
      writeWithHalo(context, town.name, x, y + 10);
      context.beginPath();
      context.arc(x, y, 2, 0, 2 * Math.PI);
      context.fill();
    }
  }
}
