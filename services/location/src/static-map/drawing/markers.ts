import type { SKRSContext2D } from '@napi-rs/canvas';
import { toPixels } from '../projection.ts';
import type { Look, Pixel, Scene } from '../scene.ts';
import { type Artwork, fontOf } from './artwork.ts';
import { INK } from './base.ts';
import { type Box, spreadApart } from './boxes.ts';

/** A marker's box, and the spot on the map that it stands for. */
export interface PlacedMarker extends Box {
  look: Look;
  anchor: Pixel;
}

const HEIGHTS: Record<Exclude<Look['shape'], 'icon'>, number> = {
  pin: 34,
  square: 24,
  dot: 18,
  star: 30,
  weather: 38,
};
const PIN_HEAD_PIXELS = 24;
const TEXT_PIXELS = 12;

export function placeMarkers(context: SKRSContext2D, { markers, view, declutter }: Scene): PlacedMarker[] {
  context.font = fontOf(TEXT_PIXELS);
  const wanted = markers.flatMap(({ look, offset, ...point }) =>
    toPixels([point], view).map((anchor) => {
      const height = look.shape === 'icon' ? look.height : HEIGHTS[look.shape];
      const textWidth = 'text' in look ? context.measureText(look.text).width + 10 : 0;
      const width =
        look.shape === 'icon'
          ? look.width
          : Math.max(look.shape === 'pin' ? PIN_HEAD_PIXELS : height, textWidth);
      // A pin's tip is at its position. Other markers are centred on theirs.
      return {
        look,
        anchor,
        width,
        height,
        x: anchor.x + offset.x,
        y: anchor.y + offset.y - (look.shape === 'pin' ? height / 2 : 0),
      };
    }),
  );
  // Those that are drawn last matter most, so they keep their places.
  return declutter ? spreadApart(wanted.toReversed(), view).reverse() : wanted;
}

function drawLeader(context: SKRSContext2D, { anchor, look, x, y, height }: PlacedMarker): void {
  const foot = look.shape === 'pin' ? y + height / 2 : y;
  if (Math.hypot(x - anchor.x, foot - anchor.y) < 1) return;
  Object.assign(context, { strokeStyle: INK, fillStyle: INK, lineWidth: 1 });
  context.beginPath();
  context.moveTo(x, foot);
  context.lineTo(anchor.x, anchor.y);
  context.stroke();
  context.beginPath();
  context.arc(anchor.x, anchor.y, 2.5, 0, 2 * Math.PI);
  context.fill();
}

function traceShape(context: SKRSContext2D, { look: { shape }, x, y, width, height }: PlacedMarker): void {
  context.beginPath();
  if (shape === 'star') {
    for (let corner = 0; corner < 10; corner++) {
      const reach = corner % 2 === 0 ? height / 2 : height / 4.6;
      context.lineTo(
        x + reach * Math.sin((corner * Math.PI) / 5),
        y - reach * Math.cos((corner * Math.PI) / 5),
      );
    }
    context.closePath();
    return;
  }
  const body = shape === 'pin' ? PIN_HEAD_PIXELS : height;
  context.roundRect(x - width / 2, y - height / 2, width, body, shape === 'square' ? 4 : body / 2);
  if (shape !== 'pin') return;
  context.moveTo(x + 8, y + 2);
  context.lineTo(x, y + height / 2);
  context.lineTo(x - 8, y + 2);
}

async function drawMarker(context: SKRSContext2D, marker: PlacedMarker, artwork: Artwork): Promise<void> {
  const { look, x, y, width, height } = marker;
  if (look.shape === 'icon')
    return context.drawImage(await artwork.icon(look.file), x - width / 2, y - height / 2);
  // The icons' clouds are pale, so they sit on a dark disc.
  Object.assign(context, {
    strokeStyle: '#ffffff',
    lineWidth: 3,
    fillStyle: look.shape === 'weather' ? '#33506f' : look.colour,
  });
  traceShape(context, marker);
  context.stroke();
  context.fill();
  if (look.shape === 'weather')
    return context.drawImage(
      await artwork.icon(`.${look.iconPath}`),
      x - height / 2,
      y - height / 2,
      height,
      height,
    );

  Object.assign(context, {
    fillStyle: '#ffffff',
    font: fontOf(TEXT_PIXELS),
    textAlign: 'center',
    textBaseline: 'middle',
  });
  const isPin = look.shape === 'pin';
  context.fillText(look.text || (isPin ? '•' : ''), x, isPin ? y - (height - PIN_HEAD_PIXELS) / 2 : y);
}

export async function drawMarkers(
  context: SKRSContext2D,
  markers: PlacedMarker[],
  artwork: Artwork,
): Promise<void> {
  for (const marker of markers) drawLeader(context, marker);
  for (const marker of markers) await drawMarker(context, marker, artwork);
}
