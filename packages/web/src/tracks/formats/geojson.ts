import type { LatLng } from '@sweater-weather/geo/geometry';
import type { GeoJSON, Position } from 'geojson';
import JSON5 from 'json5';
import { type Contents, contentsOf, type Flaw, readPoint } from './contents.ts';

const toPoint = (position: Position | null): LatLng => readPoint(position?.[1], position?.[0]);

function lineOf(parts: Position[][], name: string): Partial<Contents> {
  const segments = parts.map((positions) => ({ points: positions.map(toPoint), startedAt: Number.NaN }));
  return { lines: [{ name, kind: 'track', segments }] };
}

/** It throws where the JSON has another shape than its `type` says. */
function readItem(item: GeoJSON | null, name = ''): Partial<Contents> {
  switch (item?.type) {
    case 'LineString':
      return lineOf([item.coordinates], name);
    case 'MultiLineString':
      return lineOf(item.coordinates, name);
    case 'Point':
      return { marks: [toPoint(item.coordinates)] };
    case 'MultiPoint':
      return { marks: item.coordinates.map(toPoint) };
    case 'Polygon':
    case 'MultiPolygon':
      return { areaCount: 1 };
    case 'GeometryCollection':
      return contentsOf(item.geometries.map((geometry) => readItem(geometry, name)));
    case 'Feature':
      return readItem(item.geometry, typeof item.properties?.name === 'string' ? item.properties.name : '');
    case 'FeatureCollection':
      return contentsOf(item.features.map((feature) => readItem(feature)));
    default:
      return {};
  }
}

function parse(text: string): { json: GeoJSON; flaws: Flaw[] } {
  try {
    return { json: JSON.parse(text), flaws: [] };
  } catch {
    // Python writes NaN, and editing by hand leaves commas and comments. This parser is much slower.
    return { json: JSON5.parse(text), flaws: ['repaired'] };
  }
}

export function readGeoJson(text: string): Contents {
  const { json, flaws } = parse(text);
  return contentsOf([readItem(json), { flaws }]);
}
