import type { HourSeries } from '@sweater-weather/contracts/hour-series';
import type { Reading } from '@sweater-weather/contracts/weather';
import { formatLatLng, type LatLng } from '@sweater-weather/geo/geometry';
import { type Clock, DAY_MS, HOUR_MS } from '@sweater-weather/geo/time';
import { round } from '@sweater-weather/geo/units';
import type { Cache, Cached } from '@sweater-weather/platform/providers/cache';
import { queryChain } from '@sweater-weather/platform/providers/chain';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import type { WeatherProvider } from '../providers/weather-provider.ts';
import { pointsSource, type SeriesByPoint } from './points-source.ts';
import { fillSeries, reconcileSeries, rowAt } from './series.ts';

/** The forecasts at the points of a route. Null for a point that no provider has. */
export type RouteForecast = (points: LatLng[], deadline: Deadline) => Promise<Cached<(HourSeries | null)[]>>;

interface Dependencies {
  providers: WeatherProvider[];
  cache: Cache;
  clock: Clock;
  ttlMs: number;
}

/** Always the same, whenever the trip is, so that planning it for another hour calls no provider. */
const HORIZON_MS = 10 * DAY_MS;
/** What fell this recently can still freeze on the road. */
const LOOK_BACK_MS = 7 * HOUR_MS;

/** A gap in any of these is worth asking the next provider about. */
const NEEDED_READINGS: Reading[] = [
  'temperatureCelsius',
  'visibilityMetres',
  'windMetresPerSecond',
  'gustMetresPerSecond',
  'precipitationMillimetres',
];

/** About 100 m: as fine as a provider's terrain model, and coarse enough to join a road's two carriageways. */
const roundPoint = ({ lat, lng }: LatLng): LatLng => ({ lat: round(lat, 3), lng: round(lng, 3) });

function isComplete(series: HourSeries, now: number): boolean {
  const { readings, drySky, falling } = series;
  const [thisHour, end] = [rowAt(series, now), rowAt(series, now + HORIZON_MS)];
  for (let row = rowAt(series, now - LOOK_BACK_MS); row < thisHour; row++) {
    if (typeof readings.precipitationMillimetres[row] !== 'number') return false;
  }
  for (let row = thisHour; row < end; row++) {
    if (typeof (falling[row] ?? drySky[row]) !== 'number') return false;
    if (NEEDED_READINGS.some((reading) => typeof readings[reading][row] !== 'number')) return false;
  }
  return true;
}

function seriesAt(point: LatLng, answers: Cached<SeriesByPoint>[]): HourSeries | null {
  const found = answers.flatMap(({ value }) => value.get(formatLatLng(point)) ?? []);
  return found.length > 0 ? found.reduce(fillSeries) : null;
}

export function createRouteForecast({ providers, cache, clock, ttlMs }: Dependencies): RouteForecast {
  return async (exactPoints, deadline) => {
    const now = clock();
    const points = exactPoints.map(roundPoint);
    const distinct = [...new Map(points.map((point) => [formatLatLng(point), point])).values()];

    // Narrowed as answers come in, so that a provider is asked only about what those before it lack.
    let incomplete = distinct;
    function areEnough(answers: Cached<SeriesByPoint>[]): boolean {
      incomplete = incomplete.filter((point) => {
        const series = seriesAt(point, answers);
        return !series || !isComplete(series, now);
      });
      return incomplete.length === 0;
    }

    const sources = providers.map((provider) => pointsSource(provider, () => incomplete, cache, ttlMs));
    const { answers, anyFailed } = await queryChain(sources, deadline, areEnough);

    const value = points
      .map((point) => seriesAt(point, answers))
      .map((series) => series && reconcileSeries(series));
    const provenance = combineProvenance(answers.map((answer) => answer.provenance));
    // What is missing may be there on the next request.
    return {
      value,
      provenance: anyFailed || value.includes(null) ? { ...provenance, freshUntil: 0 } : provenance,
    };
  };
}
