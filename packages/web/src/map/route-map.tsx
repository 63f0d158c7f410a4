import { type LatLng, nearMeridian, wrapLongitude } from '@sweater-weather/geo/geometry';
import type { Map as MapLibre } from 'maplibre-gl';
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Plan, Risk } from '../api/client.ts';
import { PointDetails } from '../planner/point-details.tsx';
import { RISKS, RiskBadge } from '../planner/risk.tsx';
import { chooseMarkers, LAYERS, type Layer } from './choose-markers.ts';
import { MarkerButton } from './marker-button.tsx';
import { useMap } from './use-map.ts';

interface Props {
  plan: Plan;
  selected: number | null;
  onSelect(index: number | null): void;
  /** A waypoint, counted from 0 for the origin, was dragged to `lat,lng`. */
  onMove(waypoint: number, place: string): void;
}

function Markers({
  map,
  layers,
  plan: { points, units },
  selected,
  onSelect,
  onMove,
}: Props & { map: MapLibre; layers: Layer[] }): JSX.Element {
  const { clientWidth, clientHeight } = map.getContainer();
  const project = ({ lat, lng }: LatLng): { x: number; y: number } =>
    map.project([nearMeridian(lng, map.getCenter().lng), lat]);
  const waypoints = points.filter(({ kind }) => kind !== 'road');
  const inView = chooseMarkers(points, layers, project).filter(
    ({ x, y }) => x > 0 && y > 0 && x < clientWidth && y < clientHeight,
  );
  const here = points[selected ?? -1];

  return (
    <div class="markers">
      {inView.map((marker) => {
        const point = points[marker.index];
        if (!point) return null;
        const waypoint = waypoints.indexOf(point);
        const letters: Record<string, string> = { origin: 'A', destination: 'B', road: '' };
        return (
          <MarkerButton
            key={marker.index}
            marker={marker}
            point={point}
            letter={letters[point.kind] ?? String(waypoint)}
            units={units}
            onSelect={() => onSelect(marker.index)}
            onDrop={({ x, y }) => {
              const { lat, lng } = map.unproject([x, y]);
              onMove(waypoint, `${lat.toFixed(4)},${wrapLongitude(lng).toFixed(4)}`);
            }}
          />
        );
      })}
      {here && <span class="here" style={{ left: `${project(here).x}px`, top: `${project(here).y}px` }} />}
    </div>
  );
}

export function RouteMap(props: Props): JSX.Element {
  const { plan, selected } = props;
  const container = useRef<HTMLDivElement>(null);
  const map = useMap(container, plan);
  const [layers, setLayers] = useState<Layer[]>(['conditions', 'temperature', 'hazards']);
  const point = plan.points[selected ?? -1];

  return (
    <>
      <div class="map">
        <div ref={container} class="canvas" />
        {map && <Markers {...props} map={map} layers={layers} />}
        {map === null && (
          <img
            class="still"
            src={plan.image_url}
            alt="The route. This browser cannot draw a map that moves."
          />
        )}
        <fieldset class="layers" aria-label="Map layers" hidden={!map}>
          {LAYERS.map((layer) => (
            <button
              key={layer}
              type="button"
              aria-pressed={layers.includes(layer)}
              onClick={() => setLayers(LAYERS.filter((each) => layers.includes(each) !== (each === layer)))}
            >
              {layer}
            </button>
          ))}
        </fieldset>
      </div>
      <div class="readout">
        {point ? (
          <PointDetails point={point} units={plan.units} />
        ) : (
          <>
            <p class="legend">
              {(Object.keys(RISKS) as Risk[]).map((risk) => (
                <RiskBadge key={risk} risk={risk} />
              ))}
            </p>
            <p class="quiet">
              Point at a marker or the timeline for details. Drag a lettered or numbered marker to change the
              route.
            </p>
          </>
        )}
      </div>
    </>
  );
}
