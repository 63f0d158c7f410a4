import type { SKRSContext2D } from '@napi-rs/canvas';
import type { Pixel, View } from '../scene.ts';
import { fontOf } from './artwork.ts';
import { writeWithHalo } from './base.ts';
import { type Box, createBoxIndex, isInside } from './boxes.ts';
import type { MapFeature, StreetTile } from './vector-tile.ts';

/** Most important first. */
const PLACES = [
  { kind: 'country', pixels: 14, zooms: [0, 6] },
  { kind: 'city', pixels: 14, zooms: [3, 16] },
  { kind: 'town', pixels: 13, zooms: [7, 17] },
  { kind: 'village', pixels: 12, zooms: [10, 18] },
  { kind: 'suburb', pixels: 11, zooms: [12, 18] },
  { kind: 'hamlet', pixels: 11, zooms: [13, 18] },
  { kind: 'neighbourhood', pixels: 11, zooms: [15, 18] },
] as const;
const ROADS_BY_IMPORTANCE = ['motorway', 'trunk', 'primary', 'secondary', 'tertiary', 'minor'];
/** Before this a road goes by its number. */
const STREET_NAMES_FROM_ZOOM = 14;
const ROAD_TEXT_PIXELS = 10;
const REPEAT_PIXELS = 300;
/** A name is written straight, so its piece of road must be nearly so. */
const MIN_STRAIGHTNESS = 0.97;

/** Our font has few scripts, so a name in Latin letters comes first. */
const nameOf = ({ properties }: MapFeature): string =>
  String(properties['name:latin'] ?? properties.name ?? '');

const between = (one: Pixel, other: Pixel): number => Math.hypot(one.x - other.x, one.y - other.y);

/** The ends of each nearly straight piece of a line that has room for a text. */
function* straightPieces(line: Pixel[], length: number): Generator<[Pixel, Pixel]> {
  for (const [start, from] of line.entries()) {
    let [along, last] = [0, from];
    for (const to of line.slice(start + 1, start + 40)) {
      along += between(last, to);
      last = to;
      if (along < length) continue;
      if (between(from, to) >= along * MIN_STRAIGHTNESS) yield [from, to];
      break;
    }
  }
}

/** As many place and road names as have room beside each other and the markers. */
export function drawStreetNames(
  context: SKRSContext2D,
  tiles: StreetTile[],
  view: View,
  markers: Box[],
): void {
  const taken = createBoxIndex();
  for (const marker of markers) taken.add(marker);
  const written = new Map<string, Pixel[]>();
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle' });

  function write(text: string, { x, y }: Pixel, length: number, pixels: number, angle = 0): boolean {
    const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
    const box = { x, y, width: length * cos + pixels + 4, height: length * sin + pixels + 6 };
    const earlier = written.get(text) ?? [];
    if (
      !isInside(box, view) ||
      earlier.some((other) => between(other, box) < REPEAT_PIXELS) ||
      taken.overlaps(box)
    )
      return false;
    taken.add(box);
    written.set(text, [...earlier, box]);
    context.save();
    context.translate(x, y);
    context.rotate(angle);
    writeWithHalo(context, text, 0, 0);
    context.restore();
    return true;
  }

  const places = tiles
    .flatMap(({ layers }) => layers.place)
    .sort((one, other) => Number(one.properties.rank ?? 99) - Number(other.properties.rank ?? 99));
  for (const { kind, pixels, zooms } of PLACES) {
    if (view.zoom < zooms[0] || view.zoom >= zooms[1]) continue;
    context.font = fontOf(pixels);
    for (const place of places.filter(({ properties }) => properties.class === kind)) {
      const [text, spot] = [nameOf(place), place.parts[0]?.[0]];
      if (text && spot) write(text, spot, context.measureText(text).width, pixels);
    }
  }

  function nameRoad(road: MapFeature): void {
    const streetName = view.zoom >= STREET_NAMES_FROM_ZOOM ? nameOf(road) : '';
    const text = streetName || String(road.properties.ref ?? '');
    if (!text) return;
    const length = context.measureText(text).width;
    for (const line of road.parts) {
      for (const [from, to] of straightPieces(line, streetName ? 0.8 * length : 1)) {
        const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
        const angle = streetName ? Math.atan((to.y - from.y) / (to.x - from.x)) : 0;
        if (write(text, middle, length, ROAD_TEXT_PIXELS, angle)) return;
      }
    }
  }

  context.font = fontOf(ROAD_TEXT_PIXELS);
  const roads = tiles.flatMap(({ layers }) => layers.transportation_name);
  for (const kind of ROADS_BY_IMPORTANCE)
    for (const road of roads) if (road.properties.class === kind) nameRoad(road);
}
