import type { Overlay } from '@sweater-weather/contracts/app-settings';
import type { AddLayerObject, Map as MapLibre, SourceSpecification } from 'maplibre-gl';
import { ROUTE_EDGE_LAYER } from './route-layers.ts';
import { OWN } from './use-map.ts';

interface Layer {
  type: 'fill' | 'line' | 'raster';
  paint: Record<string, unknown>;
  minzoom?: number;
  maxzoom?: number;
}

/** Adds a source with its layers, and gives the function that removes them, if a new base map has not already. */
export function addUnderRoute(
  map: MapLibre,
  id: string,
  source: SourceSpecification,
  ...layers: Layer[]
): () => void {
  const ids = layers.map(({ type }) => `${id}-${type}`);
  map.addSource(id, source);
  for (const [index, layer] of layers.entries())
    map.addLayer(
      { ...layer, id: ids[index], source: id } as AddLayerObject,
      map.getLayer(ROUTE_EDGE_LAYER)?.id,
    );
  return () => {
    for (const layerId of ids) if (map.getLayer(layerId)) map.removeLayer(layerId);
    if (map.getSource(id)) map.removeSource(id);
  };
}

export const AREA_COLOUR = '#cf3f24';

export function showAreas(map: MapLibre, areas: number[][][][]): () => void {
  const features = areas.map((coordinates) => ({
    type: 'Feature' as const,
    properties: {},
    geometry: { type: 'Polygon' as const, coordinates },
  }));
  return addUnderRoute(
    map,
    `${OWN}areas`,
    { type: 'geojson', data: { type: 'FeatureCollection', features } },
    { type: 'fill', paint: { 'fill-color': AREA_COLOUR, 'fill-opacity': 0.15 } },
    { type: 'line', paint: { 'line-color': AREA_COLOUR, 'line-width': 2, 'line-dasharray': [2, 2] } },
  );
}

/** MapLibre reads a credit as HTML. */
const asHtml = (textContent: string): string =>
  Object.assign(document.createElement('span'), { textContent }).innerHTML;

export function showOverlay(map: MapLibre, overlay: Overlay, index: number): () => void {
  const { minzoom = 0, maxzoom = 24, opacity = 0.7, credit = '' } = overlay;
  const id = `${OWN}overlay-${index}`;
  // MapLibre hides a layer at its `maxzoom`, where an operator means that level to show.
  const layer: Layer = {
    type: 'raster',
    minzoom,
    maxzoom: Math.min(24, maxzoom + 1),
    paint: { 'raster-opacity': opacity },
  };
  const attribution = asHtml(credit);
  if ('tiles' in overlay) {
    const tiles = { tiles: [overlay.tiles], tileSize: 256, maxzoom: Math.ceil(maxzoom) };
    return addUnderRoute(map, id, { type: 'raster', ...tiles, attribution }, layer);
  }
  const [west, south, east, north] = overlay.bounds;
  const remove = addUnderRoute(
    map,
    id,
    {
      type: 'image',
      url: overlay.image,
      coordinates: [
        [west, north],
        [east, north],
        [east, south],
        [west, south],
      ],
    },
    layer,
  );
  // An image source takes no credit when it is made.
  Object.assign(map.getSource(id) ?? {}, { attribution });
  return remove;
}
