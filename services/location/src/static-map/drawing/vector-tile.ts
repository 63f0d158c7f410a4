import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import type { Pixel, Tile, View } from '../scene.ts';

export interface MapFeature {
  properties: Record<string, number | string | boolean | undefined>;
  /** Its rings, lines or points, in the image's pixels. */
  parts: Pixel[][];
}

const LAYERS = [
  'landcover',
  'landuse',
  'water',
  'waterway',
  'building',
  'boundary',
  'transportation',
  'transportation_name',
  'place',
] as const;

export type StreetTile = Omit<Tile, 'bytes'> & { layers: Record<(typeof LAYERS)[number], MapFeature[]> };

const MARGIN_PIXELS = 20;

function isInSight(parts: Pixel[][], { width, height }: View): boolean {
  const any = (test: (pixel: Pixel) => boolean): boolean => parts.some((part) => part.some(test));
  return (
    any(({ x }) => x > -MARGIN_PIXELS) &&
    any(({ y }) => y > -MARGIN_PIXELS) &&
    any(({ x }) => x < width + MARGIN_PIXELS) &&
    any(({ y }) => y < height + MARGIN_PIXELS)
  );
}

/** The features that we draw and that are in view. Null for a damaged tile, where the bundled base shows. */
export function readVectorTile({ bytes, ...place }: Tile, view: View): StreetTile | null {
  try {
    const { layers } = new VectorTile(new PbfReader(bytes));
    const featuresOf = (name: string): MapFeature[] => {
      const layer = layers[name];
      if (!layer) return [];
      const scale = place.size / layer.extent;
      return (
        Array.from({ length: layer.length }, (_, index) => layer.feature(index))
          // The schema has squares and piers among its roads, as polygons.
          .filter(({ type }) => name !== 'transportation' || type === 2)
          .map((feature) => ({
            properties: feature.properties,
            parts: feature
              .loadGeometry()
              .map((part) => part.map(({ x, y }) => ({ x: place.x + x * scale, y: place.y + y * scale }))),
          }))
          .filter(({ parts }) => isInSight(parts, view))
      );
    };
    return {
      ...place,
      layers: Object.fromEntries(LAYERS.map((name) => [name, featuresOf(name)])) as StreetTile['layers'],
    };
  } catch {
    return null;
  }
}
