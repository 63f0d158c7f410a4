import type { LatLng } from '@sweater-weather/geo/geometry';

export interface Pixel {
  x: number;
  y: number;
}

export interface View {
  width: number;
  height: number;
  centre: LatLng;
  zoom: number;
}

export type Look =
  | { shape: 'pin' | 'square' | 'dot' | 'star'; colour: string; text: string }
  | { shape: 'weather'; iconPath: string }
  | { shape: 'icon'; file: string; width: number; height: number };

export interface Marker extends LatLng {
  look: Look;
  offset: Pixel;
}

export interface Figure {
  kind: 'polyline' | 'polygon' | 'ellipse';
  /** Longitudes run on past 180 where the figure crosses the date line. */
  points: LatLng[];
  colour: string;
  fill: string | null;
  width: number;
}

export interface Tile extends Pixel {
  size: number;
  bytes: Uint8Array;
}

export interface Base {
  format: 'raster' | 'vector';
  tiles: Tile[];
}

/** Everything that is drawn, as plain data that can be sent to another thread. */
export interface Scene {
  view: View;
  /** Null for the bundled base map. */
  base: Base | null;
  figures: Figure[];
  markers: Marker[];
  declutter: boolean;
  scalebar: 'top' | 'bottom' | null;
  smallPrint: string;
  format: 'jpeg' | 'png' | 'gif';
}
