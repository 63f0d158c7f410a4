import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import { formatLatLng, type LatLng, snapToGrid } from '@sweater-weather/geo/geometry';
import { type Clock, DAY_MS } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { Deadline } from '@sweater-weather/platform/deadline';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import { askInTurn } from '@sweater-weather/platform/providers/chain';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import { cellsLink, type SeriesByCell } from './cells-link.ts';
import { endOf, extendSeries } from './series.ts';

/** The forecasts along a road. Null for a point that no provider has. */
export type Roadside = (points: LatLng[], deadline: Deadline) => Promise<Cached<(HourSeries | null)[]>>;

interface Dependencies {
  providers: WeatherProvider[];
  cache: Cache;
  clock: Clock;
  freshForMs: number;
}

/** Always the same, whenever the trip is, so that planning it for another hour calls no provider. */
const HORIZON_MS = 10 * DAY_MS;

export function createRoadside({ providers, cache, clock, freshForMs }: Dependencies): Roadside {
  return async (points, deadline) => {
    const cells = new Map(points.map(snapToGrid).map((cell) => [formatLatLng(cell), cell]));
    const until = clock() + HORIZON_MS;
    const seriesAt = (cell: string, answers: Cached<SeriesByCell>[]): HourSeries[] =>
      answers.flatMap(({ value }) => value.get(cell) ?? []);
    const areEnough = (answers: Cached<SeriesByCell>[]): boolean =>
      [...cells.keys()].every((cell) => seriesAt(cell, answers).some((series) => endOf(series) >= until));

    const links = providers.map((provider) => cellsLink(provider, [...cells.values()], cache, freshForMs));
    const { answers, anyFailed } = await askInTurn(links, deadline, areEnough);

    const value = points.map((point) => {
      const found = seriesAt(formatLatLng(snapToGrid(point)), answers);
      return found.length > 0 ? found.reduce(extendSeries) : null;
    });
    const provenance = combineProvenance(answers.map((answer) => answer.provenance));
    // What is missing may be there at the next asking.
    return {
      value,
      provenance: anyFailed || value.includes(null) ? { ...provenance, freshUntil: 0 } : provenance,
    };
  };
}
