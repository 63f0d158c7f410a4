import type { PlanPoint } from '../api/client.ts';
import { needsCare, RISKS } from '../planner/risk.tsx';

export const LAYERS = ['conditions', 'temperature', 'wind', 'hazards'] as const;
export type Layer = (typeof LAYERS)[number];

/** What one marker holds, from left to right. */
export type MarkerItem = Layer | 'waypoint';

export interface Marker {
  index: number;
  x: number;
  y: number;
  width: number;
  items: MarkerItem[];
}

const ITEM_WIDTHS: Record<MarkerItem, number> = {
  waypoint: 24,
  conditions: 28,
  temperature: 32,
  wind: 36,
  hazards: 24,
};
const PADDING = 8;
const HEIGHT = 32;
const GAP = 10;

function itemsOf({ kind, weather, risk }: PlanPoint, layers: Layer[]): MarkerItem[] {
  const shown = LAYERS.filter(
    (layer) => layers.includes(layer) && (layer === 'hazards' ? needsCare(risk) : weather !== null),
  );
  return kind === 'road' ? shown : ['waypoint', ...shown];
}

/** Ends come first, then stops, then the worst weather, then every 64th point, every 32nd, and so on. */
function importanceOf({ kind, risk }: PlanPoint, index: number): number {
  if (kind !== 'road') return kind === 'origin' || kind === 'destination' ? 2e6 : 1e6;
  return (needsCare(risk) ? RISKS[risk].rank * 1000 : 0) + (index & -index);
}

/** As many markers as fit without touching, so zooming in brings more. */
export function chooseMarkers(
  points: PlanPoint[],
  layers: Layer[],
  project: (point: PlanPoint) => { x: number; y: number },
): Marker[] {
  const chosen: Marker[] = [];
  const candidates = [...points.entries()].sort(
    ([one, first], [other, second]) => importanceOf(second, other) - importanceOf(first, one),
  );
  for (const [index, point] of candidates) {
    const items = itemsOf(point, layers);
    const { x, y } = project(point);
    const width = items.reduce((sum, item) => sum + ITEM_WIDTHS[item], PADDING);
    const touches = (other: Marker): boolean =>
      Math.abs(other.x - x) < (other.width + width) / 2 + GAP && Math.abs(other.y - y) < HEIGHT + GAP;
    if (items.length > 0 && !chosen.some(touches)) chosen.push({ index, x, y, width, items });
  }
  // In the order of the drive, which is then the keyboard's order too.
  return chosen.sort((first, second) => first.index - second.index);
}
