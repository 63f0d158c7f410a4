import type { Column } from './data-set.ts';

/** The rows from `start` up to, but without, `end`. */
export interface RowRange {
  start: number;
  end: number;
}

function firstRowWhere<Value>(column: Column<Value>, holds: (value: Value) => boolean): number {
  let low = 0;
  let high = column.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(column.at(middle))) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The rows of an ascending column whose values lie from `least` to `greatest`, both included. */
export function rowsBetween<Value>(column: Column<Value>, least: Value, greatest: Value): RowRange {
  return {
    start: firstRowWhere(column, (value) => value >= least),
    end: firstRowWhere(column, (value) => value > greatest),
  };
}
