/** An operator's own layer over the map: tiles, or one image with its `[west, south, east, north]`. */
export type Overlay = ({ tiles: string } | { image: string; bounds: [number, number, number, number] }) & {
  name: string;
  minzoom?: number;
  maxzoom?: number;
  opacity?: number;
  credit?: string;
};

/** What the gateway tells the web app, as JSON in the page's `<meta name="settings">`. */
export interface AppSettings {
  /** The addresses of MapLibre styles. Unset where the bundled borders are to be drawn. */
  mapStyles?: { light: string; dark: string } | undefined;
  /** Unset where there is to be no radar. */
  radarUrl?: string | undefined;
  overlays?: Overlay[];
  isDemo?: boolean;
}
