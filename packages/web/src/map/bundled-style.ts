import type { LayerSpecification, StyleSpecification } from 'maplibre-gl';

const COLOURS = {
  light: { water: '#b7d3e8', land: '#f4f0e6', states: '#cfc7b6', countries: '#8d8474', text: '#4a5261' },
  dark: { water: '#101c2b', land: '#262f3d', states: '#455163', countries: '#6f7c90', text: '#b6c0cf' },
};

/** The zoom from which towns of each size are named. */
const TOWN_ZOOMS: [population: number, zoom: number][] = [
  [0, 6],
  [30_000, 4.8],
  [150_000, 3.6],
  [600_000, 0],
];

/** Borders and town names from our own server, so that the map is never blank. It names no glyphs, so the browser's fonts are used. */
export function bundledStyle(isDark: boolean): StyleSpecification {
  const colours = COLOURS[isDark ? 'dark' : 'light'];
  const shape = (id: string): Pick<LayerSpecification & { type: 'fill' }, 'id' | 'source' | 'filter'> => ({
    id,
    source: 'shapes',
    filter: ['==', ['get', 'layer'], id],
  });
  const townLayers = TOWN_ZOOMS.map(
    ([population, minzoom], index): LayerSpecification => ({
      id: `towns-${population}`,
      type: 'symbol',
      source: 'cities',
      minzoom,
      filter: [
        'all',
        ['>=', ['get', 'population'], population],
        ['<', ['get', 'population'], TOWN_ZOOMS[index + 1]?.[0] ?? 1e9],
      ],
      layout: {
        'text-field': ['get', 'name'],
        'text-font': ['sans-serif'],
        'text-size': 11 + index / 2,
        'text-padding': 10,
        'symbol-sort-key': ['-', ['get', 'population']],
      },
      paint: { 'text-color': colours.text, 'text-halo-color': colours.land, 'text-halo-width': 1.5 },
    }),
  );

  return {
    version: 8,
    sources: {
      shapes: {
        type: 'geojson',
        data: `${location.origin}/basemap/shapes.json`,
        attribution: 'Natural Earth',
      },
      cities: { type: 'geojson', data: `${location.origin}/basemap/cities.json`, attribution: 'GeoNames' },
    },
    layers: [
      { id: 'water', type: 'background', paint: { 'background-color': colours.water } },
      { ...shape('land'), type: 'fill', paint: { 'fill-color': colours.land } },
      { ...shape('lakes'), type: 'fill', paint: { 'fill-color': colours.water } },
      { ...shape('states'), type: 'line', paint: { 'line-color': colours.states } },
      { ...shape('countries'), type: 'line', paint: { 'line-color': colours.countries } },
      ...townLayers,
    ],
  };
}
