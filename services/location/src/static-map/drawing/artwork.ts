import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GlobalFonts, type Image, loadImage } from '@napi-rs/canvas';
import { BASEMAP_FILES, type BasemapLayer, type BasemapTown } from '@sweater-weather/artwork/files';
import { toWorld } from '../projection.ts';
import type { Pixel } from '../scene.ts';

/** A coast or a border, already projected: x, y, x, y. */
export interface Outline {
  coordinates: Float64Array;
  topLeft: Pixel;
  bottomRight: Pixel;
}

export interface Artwork {
  outlines: Record<BasemapLayer, Outline[]>;
  /** Largest first. */
  towns: (Pixel & { name: string; population: number })[];
  /** Takes the path of one of ours, which starts at the artwork's folder, or else a whole path. */
  icon(path: string): Promise<Image>;
}

type Line = [lng: number, lat: number][];
type Shape = {
  properties: { layer: BasemapLayer };
  geometry:
    | { type: 'MultiPolygon'; coordinates: Line[][] }
    | { type: 'MultiLineString'; coordinates: Line[] };
};

const FONT_NAME = 'Bundled';

export const fontOf = (pixels: number): string => `${pixels}px ${FONT_NAME}`;

function toOutline(line: Line): Outline {
  const coordinates = new Float64Array(2 * line.length);
  const [topLeft, bottomRight] = [
    { x: Number.POSITIVE_INFINITY, y: 1 },
    { x: Number.NEGATIVE_INFINITY, y: 0 },
  ];
  line.forEach((position, index) => {
    const { x, y } = toWorld({ lng: position[0], lat: position[1] });
    coordinates[2 * index] = x;
    coordinates[2 * index + 1] = y;
    topLeft.x = Math.min(topLeft.x, x);
    topLeft.y = Math.min(topLeft.y, y);
    bottomRight.x = Math.max(bottomRight.x, x);
    bottomRight.y = Math.max(bottomRight.y, y);
  });
  return { coordinates, topLeft, bottomRight };
}

export function openArtwork(folder: string): Artwork {
  const read = <Content>(file: string): Content => JSON.parse(readFileSync(join(folder, file), 'utf8'));
  GlobalFonts.registerFromPath(join(folder, BASEMAP_FILES.font), FONT_NAME);

  const layers = read<{ features: Shape[] }>(BASEMAP_FILES.shapes).features.map(
    ({ properties, geometry }) => {
      const lines = geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : geometry.coordinates;
      return [properties.layer, lines.map(toOutline)];
    },
  );
  const icons = new Map<string, Promise<Image>>();
  return {
    outlines: Object.fromEntries(layers),
    towns: read<BasemapTown[]>(BASEMAP_FILES.towns).map(([name, lng, lat, population]) => {
      const { x, y } = toWorld({ lat, lng });
      return { x, y, name, population };
    }),
    icon(path) {
      const icon = icons.get(path) ?? loadImage(resolve(folder, path));
      icons.set(path, icon);
      return icon;
    },
  };
}
