import { toRadians } from '@sweater-weather/geo/geometry';
import type { JSX } from 'preact';

export interface SketchLine {
  coordinates: number[][];
  className: string;
}

const MAX_VERTICES = 150;

/** Routes with no map under them, which needs neither a signal nor WebGL. */
export function RouteSketch({ lines }: { lines: SketchLine[] }): JSX.Element {
  const all = lines.flatMap(({ coordinates }) => coordinates);
  const squeeze = Math.cos(toRadians(all[all.length >> 1]?.[1] ?? 0));
  const project = ([lng = 0, lat = 0]: number[]): [number, number] => [100 * lng * squeeze, -100 * lat];
  const [xs, ys] = [all.map((each) => project(each)[0]), all.map((each) => project(each)[1])];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];

  return (
    <svg
      class="sketch"
      viewBox={`${left} ${top} ${Math.max(...xs) - left || 1} ${Math.max(...ys) - top || 1}`}
      aria-hidden="true"
    >
      {lines.map(({ coordinates, className }, index) => {
        const stride = Math.ceil(coordinates.length / MAX_VERTICES);
        const kept = coordinates.filter((_, at) => at % stride === 0 || at === coordinates.length - 1);
        return <polyline key={index} class={className} points={kept.map(project).join(' ')} />;
      })}
    </svg>
  );
}
