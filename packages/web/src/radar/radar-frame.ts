import { MINUTE_MS } from '@sweater-weather/geo/time';

export interface RadarFrame {
  kind: 'observed' | 'forecast';
  /** Its name at the Iowa Environmental Mesonet. */
  layer: string;
  at: number;
}

const OBSERVED = { stepMinutes: 5, reachMinutes: 55 };
const FORECAST = { stepMinutes: 15, reachMinutes: 18 * 60 };

/** The frame for an instant, if there is one. `runAt` is when the newest forecast began, if that is known. */
export function frameFor(at: number, now: number, runAt: number | undefined): RadarFrame | null {
  if (at - now < (FORECAST.stepMinutes / 2) * MINUTE_MS) {
    const minutesAgo =
      Math.max(0, Math.round((now - at) / MINUTE_MS / OBSERVED.stepMinutes)) * OBSERVED.stepMinutes;
    if (minutesAgo > OBSERVED.reachMinutes) return null;
    const layer = minutesAgo === 0 ? 'nexrad-n0q' : `nexrad-n0q-m${String(minutesAgo).padStart(2, '0')}m`;
    return { kind: 'observed', layer, at: now - minutesAgo * MINUTE_MS };
  }
  if (runAt === undefined) return null;
  const lead = Math.round((at - runAt) / MINUTE_MS / FORECAST.stepMinutes) * FORECAST.stepMinutes;
  if (!(lead >= 0 && lead <= FORECAST.reachMinutes)) return null;
  const run = new Date(runAt).toISOString().replace(/\D/g, '').slice(0, 12);
  return {
    kind: 'forecast',
    layer: `hrrr::REFP-F${String(lead).padStart(4, '0')}-${run}`,
    at: runAt + lead * MINUTE_MS,
  };
}
