import type { Map as MapLibre } from 'maplibre-gl';
import { TerraDraw, TerraDrawPolygonMode, TerraDrawSelectMode } from 'terra-draw';
import { TerraDrawMapLibreGLAdapter } from 'terra-draw-maplibre-gl-adapter';
import { AREA_COLOUR } from './own-layers.ts';
import { OWN } from './use-map.ts';

type Area = number[][][];

export interface AreaEditing {
  areas: Area[];
  /** Whether a tap starts a new area, or picks one to change. */
  isDrawing: boolean;
  onChange(areas: Area[]): void;
  onSelect(index: number | null): void;
}

/** Lets the driver draw and reshape areas, and gives the function that ends that. */
export function editAreas(map: MapLibre, { areas, isDrawing, onChange, onSelect }: AreaEditing): () => void {
  const draw = new TerraDraw({
    adapter: new TerraDrawMapLibreGLAdapter({ map, coordinatePrecision: 5, prefixId: `${OWN}draw` }),
    modes: [
      new TerraDrawPolygonMode({
        pointerDistance: 20,
        styles: {
          fillColor: AREA_COLOUR,
          outlineColor: AREA_COLOUR,
          outlineWidth: 2,
          closingPointColor: AREA_COLOUR,
          closingPointWidth: 7,
        },
      }),
      new TerraDrawSelectMode({
        pointerDistance: 24,
        keyEvents: null,
        flags: {
          polygon: { feature: { draggable: true, coordinates: { draggable: true, midpoints: true } } },
        },
      }),
    ],
  });
  draw.start();
  const added = draw.addFeatures(
    areas.map((coordinates) => ({
      type: 'Feature',
      geometry: { type: 'Polygon', coordinates },
      properties: { mode: 'polygon' },
    })),
  );
  const indexOf = (id: unknown): number => added.findIndex((result) => result.id === id);
  draw.setMode(isDrawing ? 'polygon' : 'select');

  draw.on('select', (id) => onSelect(indexOf(id)));
  draw.on('deselect', () => onSelect(null));
  // Only the finished one is read back, so an area that the library cannot edit, such as one with a hole, is kept.
  draw.on('finish', (id) => {
    const geometry = draw.getSnapshotFeature(id)?.geometry;
    if (geometry?.type !== 'Polygon') return;
    onChange(
      indexOf(id) < 0 ? [...areas, geometry.coordinates] : areas.with(indexOf(id), geometry.coordinates),
    );
  });

  return () => {
    onSelect(null);
    try {
      draw.stop();
    } catch {
      // A new base map has taken its layers away already.
    }
  };
}
