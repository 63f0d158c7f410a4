import { type LocationInput, LocationObject, MAX_LOCATION_LENGTH } from '@sweater-weather/contracts/place';
import { countryName } from '@sweater-weather/gazetteer/names';
import type { Gazetteer } from '@sweater-weather/gazetteer/types';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { jsonValidator } from '@sweater-weather/platform/formats/validation';
import { inputProblems } from '@sweater-weather/platform/server/input-problems';
import JSON5 from 'json5';
import { readCoordinates } from './read-coordinates.ts';
import { isLink, type LinkReading, readMapLink } from './read-map-link.ts';

export interface TextQuery {
  kind: 'text';
  text: string;
  /** Known only from an object: in one line, `CA` may be a state or a country, and a county has no place. */
  countryCode?: string | undefined;
  county?: string;
}

export type LocationQuery =
  TextQuery | { kind: 'point'; point: LatLng } | { kind: 'malformed'; reason: string } | { kind: 'too_long' };

const malformed = (reason: string): LocationQuery => ({ kind: 'malformed', reason });

function tidy(text: string | null | undefined): string {
  return (text ?? '')
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/^[ ,]+|[ ,]+$/g, '');
}

function fromReading(reading: LinkReading): LocationQuery {
  if ('text' in reading) return parseText(tidy(reading.text));
  return 'point' in reading ? { kind: 'point', point: reading.point } : malformed(reading.problem);
}

function parseText(line: string): LocationQuery {
  const coordinates = readCoordinates(line);
  if (coordinates) return fromReading(coordinates);
  if (!/[\p{L}\p{N}]/u.test(line)) return malformed('name a place, such as "Denver, CO".');
  return { kind: 'text', text: line };
}

const parseLine = (line: string): LocationQuery =>
  isLink(line) ? fromReading(readMapLink(line)) : parseText(line);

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
  if ([...input].length > MAX_LOCATION_LENGTH && !isLink(text)) return { kind: 'too_long' };
  return text.startsWith('{') ? parseJsonText(text, gazetteer) : parseLine(text);
}
