import type { SKRSContext2D } from '@napi-rs/canvas';
import { LAND, WATER } from './base.ts';
import type { MapFeature, StreetTile } from './vector-tile.ts';

const AREAS: [layer: keyof StreetTile['layers'], classes: string[], colour: string][] = [
  ['landuse', ['residential', 'suburb', 'neighbourhood', 'commercial', 'industrial', 'retail'], '#ebe5da'],
  ['landcover', ['grass', 'farmland', 'wetland'], '#e5ebd3'],
  ['landcover', ['wood'], '#d5e3c4'],
  ['landcover', ['ice'], '#fafcfd'],
  ['landcover', ['sand'], '#f2e9cb'],
];

/** Smallest first, so that the larger lie on top. `width` is in pixels at zoom 15. The colours are pale, to leave a route the strong ones. */
const ROADS = [
  { classes: ['path', 'track'], fromZoom: 15, width: 1, colour: '#cbbfa8', casing: null },
  { classes: ['rail', 'transit'], fromZoom: 11, width: 1.3, colour: '#aaa59d', casing: null },
  { classes: ['ferry'], fromZoom: 8, width: 1.3, colour: '#86aed0', casing: null },
  { classes: ['service'], fromZoom: 15, width: 2, colour: '#ffffff', casing: '#d5cdbf' },
  { classes: ['minor', 'busway'], fromZoom: 13, width: 3.5, colour: '#ffffff', casing: '#c9c0b0' },
  { classes: ['tertiary'], fromZoom: 10, width: 4.5, colour: '#ffffff', casing: '#bdb39f' },
  { classes: ['secondary'], fromZoom: 8, width: 5.5, colour: '#fdf5cf', casing: '#c4b483' },
  { classes: ['primary', 'trunk'], fromZoom: 0, width: 6.5, colour: '#fde7ac', casing: '#c9a765' },
  { classes: ['motorway'], fromZoom: 0, width: 7.5, colour: '#f9cd94', casing: '#c7955a' },
];

const BUILDINGS_FROM_ZOOM = 15;
const STREAMS_FROM_ZOOM = 13;

const ofClass = (features: MapFeature[], classes: string[]): MapFeature[] =>
  features.filter(({ properties }) => classes.includes(String(properties.class)));

function trace(context: SKRSContext2D, { parts }: MapFeature): void {
  for (const part of parts)
    for (const [index, { x, y }] of part.entries()) context[index === 0 ? 'moveTo' : 'lineTo'](x, y);
}

// One path for each feature: the time to fill a path grows faster than its size.
function fill(context: SKRSContext2D, features: MapFeature[], fillStyle: string): void {
  Object.assign(context, { fillStyle });
  for (const feature of features) {
    context.beginPath();
    trace(context, feature);
    context.fill();
  }
}

function stroke(
  context: SKRSContext2D,
  features: MapFeature[],
  strokeStyle: string,
  lineWidth: number,
): void {
  Object.assign(context, { strokeStyle, lineWidth });
  for (const feature of features) {
    context.beginPath();
    trace(context, feature);
    context.stroke();
  }
}

function drawRoads(context: SKRSContext2D, features: MapFeature[], zoom: number): void {
  const scale = (zoom > 15 ? 1.45 : 1.25) ** (zoom - 15);
  const shown = ROADS.filter(({ fromZoom }) => zoom >= fromZoom).map((road) => ({
    ...road,
    lines: ofClass(features, road.classes),
  }));
  // All casings go first, so that roads join.
  for (const { lines, casing, width } of shown)
    if (casing) stroke(context, lines, casing, width * scale + 1.2);
  for (const { lines, casing, colour, width } of shown)
    stroke(context, lines, colour, casing ? width * scale : width);
}

/** One tile of the OpenMapTiles schema, without its names. */
export function drawStreets(context: SKRSContext2D, { x, y, size, layers }: StreetTile, zoom: number): void {
  // On whole pixels, or seams would show between tiles.
  const [left, top] = [Math.round(x), Math.round(y)];
  context.save();
  context.beginPath();
  context.rect(left, top, Math.round(x + size) - left, Math.round(y + size) - top);
  context.fillStyle = LAND;
  context.fill();
  context.clip();

  for (const [layer, classes, colour] of AREAS) fill(context, ofClass(layers[layer], classes), colour);
  fill(context, layers.water, WATER);
  stroke(context, ofClass(layers.waterway, ['river', 'canal']), WATER, Math.max(1, zoom - 12));
  if (zoom >= STREAMS_FROM_ZOOM) stroke(context, ofClass(layers.waterway, ['stream']), WATER, 1);
  if (zoom >= BUILDINGS_FROM_ZOOM) fill(context, layers.building, '#dcd3c6');
  const borders = (level: number): MapFeature[] =>
    layers.boundary.filter(
      ({ properties }) => Number(properties.admin_level) === level && !Number(properties.maritime),
    );
  stroke(context, borders(4), '#c9c1b0', 1);
  stroke(context, borders(2), '#8d8474', 1);
  drawRoads(context, layers.transportation, zoom);
  context.restore();
}
