const meta = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;

/** Unset where the bundled borders are to be drawn. */
export const MAP_STYLE_URL: string | undefined = meta('map-style');
export const IS_DEMO: boolean = meta('data-source') === 'sandbox';
