// The ways of writing a place that several maps share.
import type { LatLng } from '@sweater-weather/geo/geometry';
import type { LinkedPlace } from './map-link.ts';

const DEGREES = String.raw`[+-]?\d+(?:\.\d+)?`;
const PAIR = String.raw`(${DEGREES})(?:\s*[,~_/]\s*|\s+)(${DEGREES})`;
const LEADING_PAIR = new RegExp(`^${PAIR}`);
const WHOLE_PAIR = new RegExp(String.raw`^(${DEGREES})\s*,\s*(${DEGREES})$`);
/** `Salida @38.53,-105.99` */
const NAME_AT_PAIR = new RegExp(String.raw`^([^@]*)@\s*${PAIR}$`);
const TRAILING_LABEL = /^([^(]*)\((.*)\)$/;
/** In a query, a plus code's `+` reads as a space unless it was escaped. */
const SPACED_PLUS_CODE = /^((?:[2-9CFGHJMPQRVWX]{2}){2,4}) ([2-9CFGHJMPQRVWX]{2,3})(?=$|[ ,])/;
const SAVED_PLACE = /^(?:home|work|zuhause|arbeit|casa|trabajo|domicile|travail)$/i;
const OWN_POSITION =
  /^(?:(?:my|your|current) location|here|(?:mein|ihr|aktueller) standort|(?:mi|tu) ubicación|ubicación actual|(?:ma|votre) position|position actuelle)$/i;

export const OPEN_PLACE: LinkedPlace = { location: '' };

export const idIf = (hasId: boolean): LinkedPlace => (hasId ? { location: '', isId: true } : OPEN_PLACE);

export function decoded(text: string): string {
  const spaced = text.replaceAll('+', ' ');
  try {
    return decodeURIComponent(spaced);
  } catch {
    return spaced;
  }
}

/** The point that a text begins with. */
export function pointIn(text: string | null | undefined): LatLng | undefined {
  const [, lat, lng] = LEADING_PAIR.exec(text?.trim() ?? '') ?? [];
  return lat && lng ? { lat: Number(lat), lng: Number(lng) } : undefined;
}

export function placeAt(point: LatLng | undefined, label = ''): LinkedPlace {
  if (!point) return OPEN_PLACE;
  const location = [point.lat, point.lng].map((degrees) => degrees.toFixed(7).replace(/\.?0+$/, '')).join();
  return label.trim() ? { location, label: label.trim() } : { location };
}

/** A name or coordinates, with or without a label. */
export function placeIn(written: string | null | undefined): LinkedPlace {
  const text = (written ?? '')
    .replace(/^(?:loc|via):/, '')
    .replace(/^'(.*)'$/, '$1')
    .trim();
  const [, name, lat, lng] = NAME_AT_PAIR.exec(text) ?? [];
  if (lat) return placeAt(pointIn(`${lat},${lng}`), name);
  const [, labelled = text, label] = TRAILING_LABEL.exec(text) ?? [];
  if (WHOLE_PAIR.test(labelled.trim())) return placeAt(pointIn(labelled), label);
  // Brackets are part of many a town's name, as in Frankfurt (Oder). After an address they are a label.
  const location = labelled === '' || /[,°]/.test(labelled) ? labelled.trim() : text;
  if (OWN_POSITION.test(location)) return OPEN_PLACE;
  if (location.startsWith('place_id:') || SAVED_PLACE.test(location)) return idIf(true);
  return { location: location.replace(SPACED_PLUS_CODE, '$1+$2') };
}

export const isNamed = ({ location }: LinkedPlace): boolean => location !== '';

export const isGiven = (place: LinkedPlace): boolean => isNamed(place) || place.isId === true;

/** Of several ways in which a link gives its place: coordinates, or else the first name, or else an id. */
export const bestOf = (...places: LinkedPlace[]): LinkedPlace =>
  places.find(({ location }) => WHOLE_PAIR.test(location)) ??
  places.find(isNamed) ??
  places.find(isGiven) ??
  OPEN_PLACE;

/** The `saddr` and `daddr` of Google's and Apple's older links, where `daddr` can list stops as `A to:B`. */
export function addressedRoute(query: URLSearchParams): LinkedPlace[] {
  return [query.get('saddr'), ...(query.get('daddr') ?? '').split(/\s+to:/)].map(placeIn);
}
