import { LngLatBounds, Map as MapLibre, NavigationControl, setWorkerUrl } from 'maplibre-gl';
import 'maplibre-gl/dist/maplibre-gl.css';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Plan } from '../api/client.ts';
import { RISKS } from '../planner/risk.tsx';
import { MAP_STYLE_URL } from '../server-settings.ts';
import { bundledStyle } from './bundled-style.ts';
import { stretchesOf } from './route-stretches.ts';

setWorkerUrl(workerUrl);

const STYLE_PATIENCE_MS = 6000;

function createMap(container: HTMLElement): MapLibre {
  const bundled = bundledStyle(matchMedia('(prefers-color-scheme: dark)').matches);
  const map = new MapLibre({
    container,
    style: MAP_STYLE_URL ?? bundled,
    dragRotate: false,
    touchPitch: false,
    attributionControl: { compact: false },
  });
  map.touchZoomRotate.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
  if (!MAP_STYLE_URL) return map;

  // Until one of its tiles has come, any failure of the operator's style means a blank map.
  let isSettled = false;
  function fallBack(): void {
    if (!isSettled) map.setStyle(bundled, { diff: false });
    isSettled = true;
  }
  const timer = setTimeout(fallBack, STYLE_PATIENCE_MS);
  map.on('sourcedata', ({ tile, sourceId }) => {
    if (tile && sourceId !== 'route') isSettled = true;
  });
  map.on('error', fallBack);
  map.on('remove', () => clearTimeout(timer));
  return map;
}

/** Worse stretches are wider too, so that risk is not shown by colour alone. */
function drawRoute(map: MapLibre, plan: Plan): void {
  const palette = getComputedStyle(map.getContainer());
  const features = stretchesOf(plan).map(({ risk, coordinates }) => ({
    type: 'Feature' as const,
    geometry: { type: 'LineString' as const, coordinates },
    properties: {
      colour: palette.getPropertyValue(`--${risk}`),
      width: 4 + 1.6 * Math.max(0, RISKS[risk].rank - 1),
    },
  }));
  for (const id of ['route-edge', 'route']) if (map.getLayer(id)) map.removeLayer(id);
  if (map.getSource('route')) map.removeSource('route');

  const line = { type: 'line', source: 'route', layout: { 'line-join': 'round' } } as const;
  map.addSource('route', { type: 'geojson', data: { type: 'FeatureCollection', features } });
  map.addLayer({
    ...line,
    id: 'route-edge',
    paint: { 'line-color': '#ffffff', 'line-width': ['+', ['get', 'width'], 3] },
  });
  map.addLayer({
    ...line,
    id: 'route',
    paint: { 'line-color': ['get', 'colour'], 'line-width': ['get', 'width'] },
  });
}

/** A map that shows the plan's route. Null where this browser cannot draw one, and undefined until it is there. */
export function useMap(container: RefObject<HTMLElement | null>, plan: Plan): MapLibre | null | undefined {
  const [map, setMap] = useState<MapLibre | null>();
  const [styleCount, setStyleCount] = useState(0);
  const [, setFrame] = useState(0);

  useEffect(() => {
    try {
      const created = container.current && createMap(container.current);
      created?.on('style.load', () => setStyleCount((count) => count + 1));
      // We position the markers ourselves, so they are redrawn on each move.
      created?.on('move', () => setFrame((frame) => frame + 1));
      setMap(created);
      return () => created?.remove();
    } catch {
      // It needs WebGL.
      setMap(null);
    }
  }, []);

  useEffect(() => {
    if (map && styleCount > 0) drawRoute(map, plan);
  }, [map, plan, styleCount]);

  // Another departure on the same road keeps the view that the driver chose.
  useEffect(() => {
    const bounds = new LngLatBounds();
    for (const [lng = 0, lat = 0] of plan.shape.coordinates) bounds.extend([lng, lat]);
    map?.fitBounds(bounds, {
      padding: { top: 70, bottom: 50, left: 66, right: 66 },
      maxZoom: 10,
      animate: false,
    });
  }, [map, plan.shape.coordinates.join()]);

  return map;
}
