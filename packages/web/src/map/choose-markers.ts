import type { PlanPoint } from '../api/client.ts';
import { needsCare, RISKS } from '../plan/risks.ts';

export interface Pixel {
  x: number;
  y: number;
}

export interface Box extends Pixel {
  width: number;
  height: number;
}

export interface Candidate<Item> {
  item: Item;
  anchor: Pixel;
  width: number;
  /** It is moved aside, with a leader line, where another would only be left out. */
  isEssential: boolean;
}

export type Placed<Item> = Box & Candidate<Item>;

const HEIGHT = 32;
const GAP = { essential: 3, optional: 14 };
const STEP_PIXELS = 14;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const MAX_TURNS = 1500;

const touch = (one: Box, other: Box, gap: number): boolean =>
  Math.abs(one.x - other.x) < (one.width + other.width) / 2 + gap &&
  Math.abs(one.y - other.y) < (one.height + other.height) / 2 + gap;

/** Worse weather comes first, and then every 64th point, every 32nd, and so on, which spreads them evenly. */
export const importanceOf = ({ risk }: PlanPoint, index: number): number =>
  (needsCare(risk) ? RISKS[risk].rank * 1000 : 0) + (index & -index);

/** Places markers in the order given, clear of each other, of `obstacles` and of the map's edges. */
export function placeMarkers<Item>(
  candidates: Candidate<Item>[],
  size: { width: number; height: number },
  obstacles: Box[],
): Placed<Item>[] {
  const placed: Placed<Item>[] = [];
  const isInside = ({ x, y, width, height }: Box): boolean =>
    x >= width / 2 && y >= height / 2 && x <= size.width - width / 2 && y <= size.height - height / 2;

  for (const candidate of candidates) {
    const { anchor, width, isEssential } = candidate;
    if (!isInside({ ...anchor, width: 0, height: 0 })) continue;
    const gap = isEssential ? GAP.essential : GAP.optional;
    for (let turn = 0; turn < (isEssential ? MAX_TURNS : 1); turn++) {
      const reach = STEP_PIXELS * Math.sqrt(turn);
      const x = anchor.x + reach * Math.sin(turn * GOLDEN_ANGLE);
      const box = { x, y: anchor.y + reach * Math.cos(turn * GOLDEN_ANGLE), width, height: HEIGHT };
      if (!isInside(box) || [...obstacles, ...placed].some((other) => touch(box, other, gap))) continue;
      placed.push({ ...candidate, ...box });
      break;
    }
  }
  return placed;
}
