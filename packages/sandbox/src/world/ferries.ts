import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { cellsAround, centreOf, landCellsNear, landmassOf } from './land.ts';

interface Crossing {
  from: LatLng;
  to: LatLng;
}

const MAX_CROSSING_METRES = 130_000;
const MAX_CROSSING_CELLS = 7;
/** Anything larger is a continent, and no ferry joins two of those. */
const MAX_ISLAND_CELLS = 2000;
/** A kilometre at sea takes as long as this many on land. */
const SEA_COST = 3;

function islandCells(start: number): number[] | null {
  const cells = new Set([start]);
  for (const cell of cells) {
    for (const next of cellsAround(cell)) if (landmassOf(next)) cells.add(next);
    if (cells.size > MAX_ISLAND_CELLS) return null;
  }
  return [...cells];
}

function crossingFromIsland(origin: LatLng, destination: LatLng): Crossing | undefined {
  const [[start], [goal]] = [landCellsNear(origin), landCellsNear(destination)];
  if (start === undefined || goal === undefined) return undefined;
  const cost = ({ from, to }: Crossing): number =>
    distanceMetres(origin, from) + SEA_COST * distanceMetres(from, to) + distanceMetres(to, destination);
  return (islandCells(start) ?? [])
    .flatMap((port) =>
      cellsAround(port, MAX_CROSSING_CELLS)
        .filter((cell) => landmassOf(cell) === landmassOf(goal))
        .map((cell) => ({ from: centreOf(port), to: centreOf(cell) })),
    )
    .filter(({ from, to }) => distanceMetres(from, to) <= MAX_CROSSING_METRES)
    .sort((first, second) => cost(first) - cost(second))[0];
}

/** The docks of the handiest ferry between two landmasses, of which one is an island. */
export function findCrossing(origin: LatLng, destination: LatLng): Crossing | undefined {
  const outward = crossingFromIsland(origin, destination);
  if (outward) return outward;
  const back = crossingFromIsland(destination, origin);
  return back && { from: back.to, to: back.from };
}

export const FERRY_NAME = 'Simulated ferry';
