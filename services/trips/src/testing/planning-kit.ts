import { ROAD_READINGS } from '@sweater-weather/contracts/hour-series';
import { pickSpots } from '../planning/course.ts';

export const HOUR_MS = 3_600_000;
/** Noon in Kansas, in June. */
export const START = Date.parse('2027-06-15T18:00Z');

const FINE = {
  sky: 'overcast',
  temperatureCelsius: 20,
  feelsLikeCelsius: 20,
  uvIndex: 1,
  visibilityMetres: 20_000,
  windMetresPerSecond: 2,
  gustMetresPerSecond: 3,
  windFromDegrees: 270,
  precipitationMillimetres: 0,
  snowfallMillimetres: 0,
};

/** Fine weather from a day before START, but for what `weatherAt(hours since START)` gives. Null is a gap. */
export function seriesOf(weatherAt = (_hour) => ({}), hourCount = 240) {
  const hours = Array.from({ length: hourCount }, (_, index) => weatherAt(index - 24)).map(
    (hour) => hour !== null && { ...FINE, ...hour },
  );
  return {
    startAt: START - 24 * HOUR_MS,
    skies: hours.map((hour) => ({ sky: hour.sky, condition: hour.sky })),
    skyIndex: hours.map((hour, index) => (hour ? index : null)),
    readings: Object.fromEntries(
      ROAD_READINGS.map((reading) => [reading, hours.map((hour) => hour[reading] ?? null)]),
    ),
  };
}

/** A road due east through Kansas, of segments given as `[km, hours]`. Each segment is a leg if `hasStops`. */
export function trackOf(segments, hasStops = false) {
  const vertices = [{ lat: 39, lng: -100, metres: 0, seconds: 0 }];
  for (const [km, hours] of segments) {
    const { lng, metres, seconds } = vertices.at(-1);
    vertices.push({
      lat: 39,
      lng: lng + km / 86.5,
      metres: metres + km * 1000,
      seconds: seconds + hours * 3600,
    });
  }
  return { vertices, arrivals: hasStops ? [...vertices.keys()].slice(1) : [segments.length], unavoided: [] };
}

/** `weatherAt(hours since START, km)` */
export function checkpointsOf(track, weatherAt = (_hour, _km) => ({}), staySeconds = 0) {
  return pickSpots(track, 100).map((spot) => {
    const kind =
      { null: 'road', 0: 'origin', [track.arrivals.length]: 'destination' }[spot.waypoint] ?? 'stop';
    return {
      ...spot,
      kind,
      place: { name: `km ${Math.round(spot.metres / 1000)}`, timeZone: 'America/Chicago' },
      staySeconds: kind === 'stop' ? staySeconds : 0,
      series: seriesOf((hour) => weatherAt(hour, spot.metres / 1000)),
      alerts: [],
    };
  });
}
