import { type LocationInput, LocationObject, MAX_LOCATION_LENGTH } from '@sweater-weather/contracts/place';
import { countryName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import { type LatLng, wrapLongitude } from '@sweater-weather/geo/geometry';
import type { MapLink } from '@sweater-weather/map-links/map-link';
import { readMapLink } from '@sweater-weather/map-links/read-map-link';
import { jsonValidator } from '@sweater-weather/platform/formats/validation';
import { inputProblems } from '@sweater-weather/platform/server/input-problems';
import JSON5 from 'json5';
import type { LinkView } from './link-view.ts';
import { readPlusCode } from './plus-code.ts';
import { onGlobe, type PointReading, readCoordinates } from './read-coordinates.ts';

export interface TextQuery {
  kind: 'text';
  text: string;
  /** Known only from an object: in one line, `CA` may be a state or a country, and a county has no place. */
  countryCode?: string | undefined;
  county?: string;
  /** The text is this code's town. */
  shortPlusCode?: string;
  /** The text is from a link, whose map may say where it was looking. */
  link?: { view: LinkView | undefined };
}

export type LocationQuery =
  | TextQuery
  | { kind: 'point'; point: LatLng; isViewOnly?: boolean }
  | { kind: 'malformed'; reason: string }
  | { kind: 'too_long' };

const LINK_PROBLEMS = {
  route: 'this link is to a whole route, not to one place. Give its start, its stops and its end separately.',
  shortened:
    'a short link does not hold its place, and we open no links. Open it, and paste the long link: the full address from the address bar.',
  noPlace:
    'this link holds no place that we can read. Give a name, coordinates, or the full address of a place on Google, Apple, OpenStreetMap, Waze or Bing.',
};

const malformed = (reason: string): LocationQuery => ({ kind: 'malformed', reason });

function tidy(text: string | null | undefined): string {
  return (text ?? '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
}

const fromReading = (reading: PointReading): LocationQuery =>
  'point' in reading ? { kind: 'point', point: reading.point } : malformed(reading.problem);

function parseText(line: string): LocationQuery {
  const reading = readPlusCode(line) ?? readCoordinates(line);
  if (reading && 'shortCode' in reading)
    return { kind: 'text', text: reading.town, shortPlusCode: reading.shortCode };
  if (reading) return fromReading(reading);
  if (!/[\p{L}\p{N}]/u.test(line)) return malformed('name a place, such as "Denver, CO".');
  return { kind: 'text', text: line };
}

function parseLink(link: MapLink): LocationQuery {
  if (link.kind !== 'place' && link.kind !== 'view') return malformed(LINK_PROBLEMS[link.kind]);
  // A map that was dragged round the world counts its longitude on.
  const view = link.view && onGlobe(link.view.lat, wrapLongitude(link.view.lng));
  const point = view && 'point' in view ? view.point : undefined;
  if (link.kind === 'view')
    return point ? { kind: 'point', point, isViewOnly: link.hasId } : malformed(LINK_PROBLEMS.noPlace);
  const query = parseText(tidy(link.location));
  if (query.kind !== 'text') return query;
  if ([...query.text].length > MAX_LOCATION_LENGTH) return { kind: 'too_long' };
  return { ...query, link: { view: point && { ...point, isCloseUp: link.isCloseUp } } };
}

function parseLine(line: string): LocationQuery {
  const link = readMapLink(line);
  return link ? parseLink(link) : parseText(line);
}

function parseObject(fields: LocationObject, gazetteer: Gazetteer): LocationQuery {
  if (fields.latLng) return { kind: 'point', point: { lat: fields.latLng.lat, lng: fields.latLng.lng } };

  const city = tidy(fields.city || fields.adminArea5);
  const county = tidy(fields.county || fields.adminArea4);
  const state = tidy(fields.state || fields.adminArea3);
  const country = tidy(fields.country || fields.adminArea1);
  const countryCode = gazetteer.areasNamed(country).find((area) => area.regionName === null)?.countryCode;

  const parts = [
    tidy(fields.street),
    city || county,
    `${state} ${tidy(fields.postalCode)}`.trim(),
    countryCode ? countryName(countryCode) : country,
  ];
  const line = parts.filter(Boolean).join(', ');
  if (line === '') return malformed('give a street, city, county, state, country, postalCode or latLng.');
  const query = parseLine(line);
  return query.kind === 'text' ? { ...query, countryCode, county } : query;
}

function parseJsonText(text: string, gazetteer: Gazetteer): LocationQuery {
  let fields: unknown;
  try {
    // MapQuest's own examples leave their keys unquoted.
    fields = JSON5.parse(text);
  } catch {
    return malformed('it starts like a JSON object, but is not valid JSON.');
  }
  const isValid = jsonValidator(LocationObject);
  if (isValid(fields)) return parseObject(fields, gazetteer);
  return malformed(
    inputProblems(isValid.errors ?? [], 'body')
      .map(({ detail }) => detail)
      .join(' '),
  );
}

export function parseLocation(input: LocationInput, gazetteer: Gazetteer): LocationQuery {
  if (typeof input !== 'string') return parseObject(input, gazetteer);
  const text = tidy(input);
  if ([...input].length > MAX_LOCATION_LENGTH && !readMapLink(text)) return { kind: 'too_long' };
  return text.startsWith('{') ? parseJsonText(text, gazetteer) : parseLine(text);
}
