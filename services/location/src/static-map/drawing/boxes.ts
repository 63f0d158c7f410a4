import type { Pixel, View } from '../scene.ts';

/** A rectangle, by its middle. */
export interface Box extends Pixel {
  width: number;
  height: number;
}

export function overlap(one: Box, other: Box): boolean {
  return (
    Math.abs(one.x - other.x) * 2 < one.width + other.width &&
    Math.abs(one.y - other.y) * 2 < one.height + other.height
  );
}

export function isInside({ x, y, width, height }: Box, view: Pick<View, 'width' | 'height'>): boolean {
  return x >= width / 2 && y >= height / 2 && x <= view.width - width / 2 && y <= view.height - height / 2;
}

const STEP_PIXELS = 9;
/** The golden angle, with which a spiral covers the plane evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Moves each box to the nearest free spot. One that is in view stays in view, while there is room. */
export function spreadApart<Item extends Box>(boxes: Item[], view: Pick<View, 'width' | 'height'>): Item[] {
  const triesInView = Math.min(4000, (view.width ** 2 + view.height ** 2) / STEP_PIXELS ** 2);
  const placed: Item[] = [];
  for (const box of boxes) {
    const staysInView = isInside(box, view);
    const spot = { ...box };
    for (
      let turn = 1;
      placed.some((other) => overlap(spot, other)) ||
      (staysInView && turn < triesInView && !isInside(spot, view));
      turn++
    ) {
      spot.x = box.x + STEP_PIXELS * Math.sqrt(turn) * Math.cos(turn * GOLDEN_ANGLE);
      spot.y = box.y + STEP_PIXELS * Math.sqrt(turn) * Math.sin(turn * GOLDEN_ANGLE);
    }
    placed.push(spot);
  }
  return placed;
}
