import type { BreakMark } from '../planning/course.ts';

/** One way to have come to a place and a time, as shortest-path algorithms use the word. */
export interface Label {
  score: number;
  /** At the wheel since the last rest. */
  drivenMs: number;
  /** Since the last rest. */
  waits: number;
  /** How it last set off. */
  start: Start;
}

/** A departure from the origin, or the end of a break. */
export interface Start {
  mark: BreakMark | null;
  at: number;
  previous: Start | null;
}

/** Whether one of the labels is as good in every way, so that nothing can come of a new one. */
export function isDominated(labels: Label[], score: number, drivenMs: number, waits: number): boolean {
  for (const other of labels) {
    if (other.score <= score && other.drivenMs <= drivenMs && other.waits <= waits) return true;
  }
  return false;
}

/** The labels with one more, less those that it dominates. */
export function withLabel(labels: Label[], label: Label): Label[] {
  const { score, drivenMs, waits } = label;
  if (isDominated(labels, score, drivenMs, waits)) return labels;
  const kept = labels.filter(
    (other) => other.score < score || other.drivenMs < drivenMs || other.waits < waits,
  );
  kept.push(label);
  return kept;
}

/** The lowest score among the labels that have driven no more than some time. */
export function cheapestWithin(labels: Label[], maxDrivenMs: number): Label | undefined {
  let cheapest: Label | undefined;
  for (const label of labels) {
    if (label.drivenMs <= maxDrivenMs && (!cheapest || label.score < cheapest.score)) cheapest = label;
  }
  return cheapest;
}

export const setOff = (
  { drivenMs, waits, start }: Label,
  score: number,
  mark: BreakMark,
  at: number,
): Label => ({
  score,
  drivenMs,
  waits,
  start: { mark, at, previous: start },
});
