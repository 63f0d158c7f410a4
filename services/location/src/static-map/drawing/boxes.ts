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

const CELL_PIXELS = 64;

/** Boxes, found by where they are, so that a look-up does not grow with their number. */
export interface BoxIndex {
  add(box: Box): void;
  overlaps(box: Box): boolean;
}

export function createBoxIndex(): BoxIndex {
  const cells = new Map<string, Box[]>();
  function cellsUnder({ x, y, width, height }: Box): string[] {
    const span = (middle: number, length: number): number[] => {
      const first = Math.floor((middle - length / 2) / CELL_PIXELS);
      return Array.from(
        { length: Math.floor((middle + length / 2) / CELL_PIXELS) - first + 1 },
        (_, index) => first + index,
      );
    };
    return span(x, width).flatMap((column) => span(y, height).map((row) => `${column},${row}`));
  }
  return {
    add(box) {
      for (const cell of cellsUnder(box)) cells.set(cell, [...(cells.get(cell) ?? []), box]);
    },
    overlaps: (box) => cellsUnder(box).some((cell) => cells.get(cell)?.some((other) => overlap(box, other))),
  };
}

const STEP_PIXELS = 9;
/** The golden angle, with which a spiral covers the plane evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Past this many turns a spot is crowded, and its next box goes on from where the last one found room. */
const CROWDED_TURNS = 100;
const CROWD_PIXELS = 128;

/** Moves each box to the nearest free spot. One that is in view stays in view, while there is room. */
export function spreadApart<Item extends Box>(boxes: Item[], view: Pick<View, 'width' | 'height'>): Item[] {
  const triesInView = Math.min(4000, (view.width ** 2 + view.height ** 2) / STEP_PIXELS ** 2);
  const placed = createBoxIndex();
  const turnsByCrowd = new Map<string, number>();
  return boxes.map((box) => {
    const crowd = `${Math.round(box.x / CROWD_PIXELS)},${Math.round(box.y / CROWD_PIXELS)}`;
    const staysInView = isInside(box, view);
    const spot = { ...box };
    let turn = turnsByCrowd.get(crowd) ?? 1;
    for (; placed.overlaps(spot) || (staysInView && turn < triesInView && !isInside(spot, view)); turn++) {
      spot.x = box.x + STEP_PIXELS * Math.sqrt(turn) * Math.cos(turn * GOLDEN_ANGLE);
      spot.y = box.y + STEP_PIXELS * Math.sqrt(turn) * Math.sin(turn * GOLDEN_ANGLE);
    }
    if (turn > CROWDED_TURNS) turnsByCrowd.set(crowd, turn);
    placed.add(spot);
    return spot;
  });
}
