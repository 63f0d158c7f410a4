import type { LatLng } from '@sweater-weather/geo/geometry';
import Coordinates from 'coordinate-parser';

/** A point; or, for a text that looks like coordinates but cannot be read, what to tell the caller. */
export type PointReading = { point: LatLng } | { problem: string };

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)`;
const PAIR = new RegExp(`^(${NUMBER}) ?(?:[,;/] ?| (?=.*[.-])|(?<=\\.\\d+) )(${NUMBER})$`);
const DECIMAL_COMMAS = /^([+-]?\d+),(\d+°? ?[NS]?)(?:[,;] ?| )([+-]?\d+),(\d+°? ?[EW]?)$/i;
const COORDINATE_CHARACTERS = /^[\d\s.,;/:+\-°'"NSEW]+$/i;

const UNREADABLE = {
  problem: 'it looks like coordinates, but cannot be read. Write them like 39.74,-104.99.',
};

export function onGlobe(lat: number, lng: number): PointReading {
  return Math.abs(lat) <= 90 && Math.abs(lng) <= 180
    ? { point: { lat, lng } }
    : { problem: 'write lat,lng with lat from -90 to 90 and lng from -180 to 180.' };
}

/** The many ways to write the same signs, brought to those that the parser knows. */
function normalised(text: string): string {
  return text
    .replace(/[−–]/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[″”“]|''|′′/g, '"')
    .replace(/[′’‘´]/g, "'")
    .replace(/^[([] ?(.*?) ?[)\]]$/, '$1')
    .replace(/^lat(?:itude)?\b[ :=]*(.+?)[ ,;]*\b(?:lng|lon|long|longitude)\b[ :=]*/i, '$1, ')
    .replace(/(\d)d ?(\d+)m ?([\d.]+)s(?= ?[NSEW])/gi, `$1°$2'$3"`)
    .replace(
      /^(\d\d)(\d\d)(\d\d(?:\.\d+)?)([NS]) ?(\d{3})(\d\d)(\d\d(?:\.\d+)?)([EW])$/i,
      `$1°$2'$3"$4 $5°$6'$7"$8`,
    )
    .replace(DECIMAL_COMMAS, '$1.$2, $3.$4')
    .replace(/(\d),(\d+['"])/g, '$1.$2');
}

/** The two halves, latitude first, of a text that names both hemispheres. */
function byHemisphere(text: string): [string, string] | null {
  const [, first, second] =
    /^([^NSEW]+[NSEW])[ ,;/]*([^NSEW]+[NSEW])$/i.exec(text) ??
    /^([NSEW][^NSEW]+?)[ ,;/]*([NSEW][^NSEW]+)$/i.exec(text) ??
    [];
  if (!first || !second || /[NS]/i.test(first) === /[NS]/i.test(second)) return null;
  return /[NS]/i.test(first) ? [first, second] : [second, first];
}

/** The parser takes 61 minutes, or a minus beside a hemisphere, without complaint. */
function isWellFormed(half: string): boolean {
  const [, ...parts] = (half.match(/[\d.]+/g) ?? []).map(Number);
  return (
    parts.length <= 2 && parts.every((part) => part < 60) && !(/[NSEW]/i.test(half) && half.includes('-'))
  );
}

function readDegrees(halves: [string, string] | null): PointReading {
  if (!halves?.every(isWellFormed)) return UNREADABLE;
  try {
    const coordinates = new Coordinates(halves.join(', ').toUpperCase());
    return onGlobe(coordinates.getLatitude(), coordinates.getLongitude());
  } catch {
    return UNREADABLE;
  }
}

/** Null for a text that does not look like coordinates, such as the postcodes `111 22` and `N2E 1S4`. */
export function readCoordinates(typed: string): PointReading | null {
  const text = normalised(typed);
  const pair = PAIR.exec(text);
  if (pair) return onGlobe(Number(pair[1]), Number(pair[2]));
  if (!COORDINATE_CHARACTERS.test(text)) return /\d°.*\d°/.test(text) ? UNREADABLE : null;

  const hemispheres = byHemisphere(text);
  if (hemispheres) return readDegrees(hemispheres);
  if (!/°|\d\.\d/.test(text)) return null;
  const [, lat, lng] = /^([+-]?[\d.]+°[^°NSEW]*?)[ ,;/]+([+-]?[\d.]+°[^°NSEW]*)$/i.exec(text) ?? [];
  return readDegrees(lat && lng ? [lat, lng] : null);
}
