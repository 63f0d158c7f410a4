import { fileURLToPath } from 'node:url';

/** Holds `icons/` and `basemap/`, which the gateway serves under those paths. */
export const ARTWORK_FOLDER: string = fileURLToPath(new URL('../generated/artwork', import.meta.url));

export const BASEMAP_FILES = {
  /** GeoJSON, with one feature for each of `BASEMAP_LAYERS`, named by its `layer` property. */
  shapes: 'basemap/shapes.json',
  /** `BasemapTown`s, largest first. */
  towns: 'basemap/towns.json',
  /** The larger of those as GeoJSON, which is small enough for a browser. */
  cities: 'basemap/cities.json',
  font: 'basemap/font.ttf',
} as const;

export const BASEMAP_LAYERS = ['land', 'lakes', 'states', 'countries'] as const;
export type BasemapLayer = (typeof BASEMAP_LAYERS)[number];

export type BasemapTown = [name: string, lng: number, lat: number, population: number];
