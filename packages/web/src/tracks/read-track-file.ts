import { distanceMetres, type LatLng, unwrapLine, wrapLongitude } from '@sweater-weather/geo/geometry';
import { evidentEncoding } from '@sweater-weather/platform/formats/evident-encoding';
import { gpx, kml } from '@tmcw/togeojson';
import type { Feature, GeoJSON, Position } from 'geojson';
import simplify from 'simplify-js';

export type TrackFile =
  | {
      line: LatLng[] /** The longest gap between two segments, which is driven as a straight line. */;
      gapMetres: number;
    }
  | { problem: 'unreadable' | 'zipped' | 'noLine' | 'offEarth' };

/** Well within what the API takes. */
const MAX_POINTS = 1500;
/** About 10 m. */
const FINEST_TOLERANCE_DEGREES = 0.0001;

/** Only the numbers matter, and those are the same in every 8-bit encoding, so a name's stray bytes do no harm. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(evidentEncoding(bytes) ?? 'utf-8').decode(bytes).trim();
}

function linesIn(item: GeoJSON | null): Position[][] {
  switch (item?.type) {
    case 'LineString':
      return [item.coordinates];
    case 'MultiLineString':
      return item.coordinates;
    case 'GeometryCollection':
      return item.geometries.flatMap(linesIn);
    case 'Feature':
      return linesIn(item.geometry);
    case 'FeatureCollection':
      return item.features.flatMap(linesIn);
    default:
      return [];
  }
}

/** Undoes what some programs write, and the library would misread or miss. */
function tidied(xml: string): string {
  const prefix = /<(\w+):(?:gpx|kml)[\s>]/.exec(xml)?.[1];
  return (
    (prefix ? xml.replace(new RegExp(`(</?)${prefix}:`, 'g'), '$1') : xml)
      // The text is decoded already, whatever its declaration says.
      .replace(/^<\?xml[^>]*>/, '')
      .replace(/(\s(?:lat|lon)=["']-?\d+),/g, '$1.')
      .replace(/<coordinates>[^<]*/g, (list) => list.replace(/,\s+/g, ','))
  );
}

/** A null would otherwise count as zero. */
const toDegrees = (value: unknown): number => (value === null || value === '' ? Number.NaN : Number(value));

function readLines(text: string, parser: DOMParser): Position[][] {
  if (!text.startsWith('<')) return linesIn(JSON.parse(text));
  const xml = parser.parseFromString(tidied(text), 'text/xml');
  if (xml.getElementsByTagName('parsererror').length > 0) throw new SyntaxError('The XML is damaged');
  if (xml.documentElement.localName !== 'gpx') return linesIn(kml(xml) as GeoJSON);
  // A file with both has one way twice, and its track is the more exact.
  const { features } = gpx(xml);
  const tracks = features
    .filter(({ properties }: Feature) => properties?._gpxType === 'trk')
    .flatMap(linesIn);
  return tracks.length > 0 ? tracks : features.flatMap(linesIn);
}

function simplified(line: LatLng[]): LatLng[] {
  let points = unwrapLine(line).map(({ lat, lng }) => ({ x: lng, y: lat }));
  for (let tolerance = FINEST_TOLERANCE_DEGREES; points.length > MAX_POINTS; tolerance *= 1.5)
    points = simplify(points, tolerance);
  return points.map(({ x, y }) => ({ lat: y, lng: wrapLongitude(x) }));
}

/** The lines of a GPX, KML or GeoJSON file, joined in their order and simplified. */
export function readTrackFile(bytes: Uint8Array, parser: DOMParser): TrackFile {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) return { problem: 'zipped' };
  let segments: LatLng[][];
  try {
    segments = readLines(decode(bytes), parser)
      .filter((positions) => positions.length > 1)
      .map((positions) => positions.map(([lng, lat]) => ({ lat: toDegrees(lat), lng: toDegrees(lng) })));
  } catch {
    return { problem: 'unreadable' };
  }
  const line = segments.flat();
  if (!line.every(({ lat, lng }) => Math.abs(lat) <= 90 && Math.abs(lng) <= 360))
    return { problem: 'offEarth' };
  if (!line.some((point) => distanceMetres(point, line[0] ?? point) > 0)) return { problem: 'noLine' };
  const gaps = segments
    .slice(1)
    .map(([start], index) => distanceMetres(segments[index]?.at(-1) as LatLng, start as LatLng));
  return { line: simplified(line), gapMetres: gaps.reduce((longest, gap) => Math.max(longest, gap), 0) };
}
