import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

export type Scale = (value: number) => number;

/** Maps the span of the known values onto `from`..`to`. A span under `leastSpan` is widened, so that noise stays flat. */
export function scaleOver(values: (number | null)[], from: number, to: number, leastSpan: number): Scale {
  const known = values.filter((value) => value !== null);
  const [low, high] = known.length > 0 ? [Math.min(...known), Math.max(...known)] : [0, 0];
  const span = Math.max(high - low, leastSpan);
  return (value) => from + ((value - low) / span) * (to - from);
}

/** An SVG path that breaks at a missing value, rather than draw weather that nobody forecast. */
export function linePath(values: (number | null)[], x: (index: number) => number, y: Scale): string {
  return values
    .map((value, index) =>
      value === null ? '' : `${(values[index - 1] ?? null) === null ? 'M' : 'L'}${x(index)},${y(value)}`,
    )
    .join('');
}

/** Charts are drawn at their real width, so that their text keeps its size. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(300);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setWidth(entry.contentRect.width));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, width];
}
