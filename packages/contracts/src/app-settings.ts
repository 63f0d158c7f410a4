/** What the gateway tells the web app, as JSON in the page's `<meta name="settings">`. */
export interface AppSettings {
  /** The addresses of MapLibre styles. Unset where the bundled borders are to be drawn. */
  mapStyles?: { light: string; dark: string } | undefined;
  isDemo?: boolean;
}
