import type { SKRSContext2D } from '@napi-rs/canvas';
import { toRadians } from '@sweater-weather/geo/geometry';
import { METRES_PER_MILE } from '@sweater-weather/geo/units';
import { frameOf } from '../projection.ts';
import type { Scene, View } from '../scene.ts';
import { fontOf } from './artwork.ts';
import { INK, writeWithHalo } from './base.ts';
import type { Box } from './boxes.ts';

const EQUATOR_METRES = 40_075_017;
const BAR_PIXELS = 90;
const PRINT_PIXELS = 15;

/** The largest of 1, 2, 5, 10, 20 and so on that is not above a value. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([5, 2].find((step) => step * power <= value) ?? 1)).toPrecision(1));
}

export function scalebarBox({ height }: View, position: 'top' | 'bottom'): Box {
  return {
    x: 8 + BAR_PIXELS / 2,
    y: position === 'top' ? 22 : height - 22 - PRINT_PIXELS,
    width: BAR_PIXELS,
    height: 30,
  };
}

/** Metric above the line and imperial below it, true at the middle of the image. */
export function drawScalebar(context: SKRSContext2D, view: View, position: 'top' | 'bottom'): void {
  const metresAPixel =
    (EQUATOR_METRES * Math.cos(toRadians(Math.min(85, Math.abs(view.centre.lat))))) /
    frameOf(view).worldPixels;
  const reachMetres = BAR_PIXELS * metresAPixel;
  const units = [
    reachMetres >= 1000 ? { name: 'km', metres: 1000, side: -1 } : { name: 'm', metres: 1, side: -1 },
    reachMetres >= METRES_PER_MILE
      ? { name: 'mi', metres: METRES_PER_MILE, side: 1 }
      : { name: 'ft', metres: 0.3048, side: 1 },
  ];
  const { y } = scalebarBox(view, position);
  Object.assign(context, { font: fontOf(10), textAlign: 'left', textBaseline: 'middle' });
  for (const { name, metres, side } of units) {
    const count = roundDown(reachMetres / metres);
    const length = Math.round((count * metres) / metresAPixel);
    writeWithHalo(context, `${count} ${name}`, 10, y + 8 * side);
    context.fillRect(8, y, length, 1);
    context.fillRect(7 + length, side < 0 ? y - 6 : y, 1, 7);
  }
}

export function drawSmallPrint(context: SKRSContext2D, { view, smallPrint }: Scene): void {
  Object.assign(context, {
    font: fontOf(10),
    textAlign: 'right',
    textBaseline: 'middle',
    fillStyle: '#ffffffd9',
  });
  const width = context.measureText(smallPrint).width + 10;
  context.fillRect(view.width - width, view.height - PRINT_PIXELS, width, PRINT_PIXELS);
  context.fillStyle = INK;
  context.fillText(smallPrint, view.width - 5, view.height - PRINT_PIXELS / 2, Math.max(1, view.width - 10));
}
