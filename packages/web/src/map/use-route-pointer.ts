import { distanceMetres } from '@sweater-weather/geo/geometry';
import type { MapMouseEvent } from 'maplibre-gl';
import { useEffect } from 'preact/hooks';
import type { Plan } from '../api/client.ts';
import { ROUTE_EDGE_LAYER } from './route-layers.ts';
import type { LiveMap } from './use-map.ts';

const REACH_PIXELS = { mousemove: 6, click: 18 };

/** Selects the plan's nearest point when the route's line is hovered or tapped. A tap elsewhere selects none. */
export function useRoutePointer(
  styled: LiveMap['styled'],
  { points }: Plan,
  onSelect: (index: number | null) => void,
): void {
  useEffect(() => {
    if (!styled) return;
    const { map } = styled;
    function onPointer({ type, point: { x, y }, lngLat }: MapMouseEvent): void {
      const reach = REACH_PIXELS[type as keyof typeof REACH_PIXELS];
      const lines = map.queryRenderedFeatures(
        [
          [x - reach, y - reach],
          [x + reach, y + reach],
        ],
        { layers: [ROUTE_EDGE_LAYER] },
      );
      if (lines.some(({ properties }) => properties.isPlanned)) {
        const gaps = points.map((point) => distanceMetres(point, lngLat));
        onSelect(gaps.indexOf(Math.min(...gaps)));
      } else if (type === 'click') onSelect(null);
    }
    const listeners = [map.on('mousemove', onPointer), map.on('click', onPointer)];
    return () => {
      for (const listener of listeners) listener.unsubscribe();
    };
  }, [styled, points]);
}
