import type { LatLng } from '@sweater-weather/geo/geometry';
import plusCodes from 'pluscodes';
import type { PointReading } from './read-coordinates.ts';

/** A short code repeats every degree, and means the spot nearest to its town. */
export interface ShortPlusCode {
  shortCode: string;
  town: string;
}

const DIGIT = '[2-9CFGHJMPQRVWX]';
/** Some countries write the town first. */
const CODE_IN_TEXT = new RegExp(`(?:^|[ ,])((?:${DIGIT}|0){4,8}\\+${DIGIT}{0,7})(?=$|[ ,])`, 'i');
const FULL_CODE = new RegExp(`^[2-9C][2-9CFGHJMPQRV]${DIGIT}{6}\\+(?:${DIGIT}{2,7})?$`);
/** Further digits are finer than 14 m, and the library miscounts them. */
const SHORT_CODE = new RegExp(`^(?:${DIGIT}{2}){2,3}\\+${DIGIT}{2}`);

export const NEEDS_TOWN =
  'give a short plus code with its town, such as P2Q5+MV Denver, CO, or the full plus code, such as 85FQP2Q5+MV.';

function middleOf(fullCode: string | null): LatLng | null {
  const area = fullCode && plusCodes.decode(fullCode);
  return area ? { lat: area.latitude, lng: area.longitude } : null;
}

/** Null for a text with no plus code in it. */
export function readPlusCode(text: string): PointReading | ShortPlusCode | null {
  const written = CODE_IN_TEXT.exec(text)?.[1];
  if (!written) return null;
  const code = written.toUpperCase();
  const point = FULL_CODE.test(code) ? middleOf(code) : null;
  if (point) return { point };
  const shortCode = SHORT_CODE.exec(code)?.[0];
  const [before = '', after = ''] = text.split(written).map((part) => part.replace(/^[ ,]+|[ ,]+$/g, ''));
  // What comes before both a code and its town is the name of a business.
  const town = after || before;
  return shortCode && town ? { shortCode, town } : { problem: NEEDS_TOWN };
}

export const plusCodeNear = (shortCode: string, { lat, lng }: LatLng): LatLng | null =>
  middleOf(plusCodes.expand(shortCode, { latitude: lat, longitude: lng }));
