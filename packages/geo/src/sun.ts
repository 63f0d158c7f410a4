import { type LatLng, toDegrees, toRadians } from './geometry.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './time.ts';

export interface Sun {
  /** Degrees above the horizon. */
  altitude: number;
  /** Degrees clockwise from north. */
  azimuth: number;
}

/** Where the sun stands in the year, which barely changes within an hour. */
interface Season {
  sinDeclination: number;
  cosDeclination: number;
  /** How far the sun runs ahead of the clock. */
  leadRadians: number;
}

const J2000 = Date.UTC(2000, 0, 1, 12);
const MAX_HOURS_KEPT = 2000;
const seasonByHour = new Map<number, Season>();

/** The Astronomical Almanac's low-precision formulae. */
function seasonAt(at: number): Season {
  const days = (at - J2000) / DAY_MS;
  const meanLongitude = toRadians(280.46 + 0.9856474 * days);
  const anomaly = toRadians(357.528 + 0.9856003 * days);
  const longitude = meanLongitude + toRadians(1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly));
  const tilt = toRadians(23.439 - 0.0000004 * days);
  const sinDeclination = Math.sin(tilt) * Math.sin(longitude);
  const rightAscension = Math.atan2(Math.cos(tilt) * Math.sin(longitude), Math.cos(longitude));
  return {
    sinDeclination,
    cosDeclination: Math.sqrt(1 - sinDeclination ** 2),
    leadRadians: (meanLongitude - rightAscension) % (2 * Math.PI),
  };
}

/** A plan asks this ten thousand times, which takes a general library longer than all the rest of the plan. */
export function sunAt({ lat, lng }: LatLng, at: number): Sun {
  const hour = Math.round(at / HOUR_MS);
  let season = seasonByHour.get(hour);
  if (!season) {
    if (seasonByHour.size >= MAX_HOURS_KEPT) seasonByHour.clear();
    season = seasonAt(hour * HOUR_MS);
    seasonByHour.set(hour, season);
  }

  const days = at / DAY_MS;
  const hourAngle = 2 * Math.PI * (days - Math.floor(days) - 0.5) + toRadians(lng) + season.leadRadians;
  const sinLat = Math.sin(toRadians(lat));
  const cosLat = Math.sqrt(1 - sinLat * sinLat);
  const towardsNoon = season.cosDeclination * Math.cos(hourAngle);
  const up = sinLat * season.sinDeclination + cosLat * towardsNoon;
  const south = sinLat * towardsNoon - cosLat * season.sinDeclination;
  const west = season.cosDeclination * Math.sin(hourAngle);
  return { altitude: toDegrees(Math.asin(up)), azimuth: 180 + toDegrees(Math.atan2(west, south)) };
}

/** The sun's middle is this far down when its upper edge, lifted by refraction, is on the horizon. */
const HORIZON_DEGREES = -0.833;

/** The first sunrise and the last sunset between two instants, to the minute. Null where there is none. */
export function sunriseAndSunset(
  point: LatLng,
  from: number,
  to: number,
): { sunriseAt: number | null; sunsetAt: number | null } {
  const isUp = (at: number): boolean => sunAt(point, at).altitude > HORIZON_DEGREES;
  const minutes = Array.from(
    { length: Math.floor((to - from) / MINUTE_MS) },
    (_, index) => from + index * MINUTE_MS,
  );
  const changes = minutes.filter((at) => isUp(at - MINUTE_MS / 2) !== isUp(at + MINUTE_MS / 2));
  return {
    sunriseAt: changes.find((at) => isUp(at + MINUTE_MS / 2)) ?? null,
    sunsetAt: changes.findLast((at) => !isUp(at + MINUTE_MS / 2)) ?? null,
  };
}
