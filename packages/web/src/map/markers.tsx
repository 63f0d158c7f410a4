import { type LatLng, nearMeridian, wrapLongitude } from '@sweater-weather/geo/geometry';
import type { Map as MapLibre } from 'maplibre-gl';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Box, type Pixel, placeMarkers } from './choose-markers.ts';
import { DraggableMarker } from './draggable-marker.tsx';

export interface Marker {
  key: string;
  position: LatLng;
  width: number;
  isEssential: boolean;
  className: string;
  content: ComponentChildren;
  label: string;
  onSelect(): void;
  isOpenedByTapOnly?: boolean;
  onMove?: ((to: LatLng) => void) | undefined;
}

interface Props {
  map: MapLibre;
  markers: Marker[];
  /** It gets a ring. */
  selected: LatLng | undefined;
  isEditing: boolean;
}

/** Markers on the route sit above it, so that its colours show. */
const LIFT_PIXELS = 24;

function controlsOver(map: MapLibre): Box[] {
  const { left, top } = map.getContainer().getBoundingClientRect();
  const controls =
    map.getContainer().parentElement?.querySelectorAll('.map-tools button, .maplibregl-ctrl') ?? [];
  return [...controls]
    .map((control) => control.getBoundingClientRect())
    .map(({ x, y, width, height }) => ({ x: x - left + width / 2, y: y - top + height / 2, width, height }));
}

export function Markers({ map, markers, selected, isEditing }: Props): JSX.Element {
  const [, setFrame] = useState(0);
  // We position the markers ourselves, so they are redrawn on each move.
  useEffect(() => map.on('move', () => setFrame((frame) => frame + 1)).unsubscribe, [map]);

  const project = ({ lat, lng }: LatLng): Pixel => map.project([nearMeridian(lng, map.getCenter().lng), lat]);
  const { clientWidth: width, clientHeight: height } = map.getContainer();
  const candidates = markers.map((item) => {
    const { x, y } = project(item.position);
    const isLifted = item.className !== 'waypoint' && y > LIFT_PIXELS;
    return { ...item, item, anchor: { x, y: isLifted ? y - LIFT_PIXELS : y } };
  });
  const placed = placeMarkers(candidates, { width, height }, controlsOver(map));
  const ring = selected && project(selected);

  function dropped({ position, onMove }: Marker, by: Pixel): void {
    const { x, y } = project(position);
    const { lat, lng } = map.unproject([x + by.x, y + by.y]);
    onMove?.({ lat, lng: wrapLongitude(lng) });
  }

  return (
    <div class="markers">
      <svg aria-hidden="true">
        {placed.map(({ item, x, y }) => {
          const spot = project(item.position);
          return <path key={item.key} d={`M${x} ${y}L${spot.x} ${spot.y}`} />;
        })}
        {ring && <circle cx={ring.x} cy={ring.y} r={9} />}
      </svg>
      {placed.map(({ item, ...box }) => (
        <DraggableMarker
          key={item.key}
          box={box}
          className={item.className}
          label={item.label}
          takesTouch={isEditing}
          onSelect={item.onSelect}
          onHover={item.isOpenedByTapOnly || isEditing ? undefined : item.onSelect}
          onDrop={item.onMove && ((by) => dropped(item, by))}
        >
          {item.content}
        </DraggableMarker>
      ))}
    </div>
  );
}
