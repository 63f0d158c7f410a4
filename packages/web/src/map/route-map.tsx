import { type LatLng, nearMeridian } from '@sweater-weather/geo/geometry';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { t } from '../locale/messages.ts';
import { routesOf } from '../plan/option-cards.tsx';
import type { Selection } from '../plan/plan-facts.ts';
import type { Plans } from '../planner/fetch-plans.ts';
import { townAt } from '../planner/locate.ts';
import { type TripDraft, withWaypointAt } from '../planner/trip-draft.ts';
import { Markers } from './markers.tsx';
import { pointMarkers } from './point-markers.tsx';
import { drawRoutes, fitTo } from './route-layers.ts';
import { useMap } from './use-map.ts';
import { useUndo } from './use-undo.tsx';

interface Props {
  plans: Plans;
  selection: Selection | null;
  onSelect(selection: Selection | null): void;
  onChange(draft: TripDraft): void;
}

/** Room for the details of a point. */
const READOUT_PIXELS = 150;

function Toggle({
  label,
  isOn,
  onChange,
}: {
  label: string;
  isOn: boolean;
  onChange(isOn: boolean): void;
}): JSX.Element {
  return (
    <button type="button" aria-pressed={isOn} onClick={() => onChange(!isOn)}>
      {label}
    </button>
  );
}

export function RouteMap({
  plans: { shown: plan, asked, draft },
  selection,
  onSelect,
  onChange,
}: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const { map, styled } = useMap(container);
  const [showsWind, setShowsWind] = useState(false);
  const [isEditing, setIsEditing] = useState(false);
  const undo = useUndo(draft, onChange);
  const selected = plan.points[selection?.index ?? -1];
  const routes = routesOf(asked);
  const showAll = (): void => void (map && fitTo(map, [plan.shape.coordinates, ...routes].flat()));

  useEffect(() => void (styled && drawRoutes(styled.map, plan, routes)), [styled, plan, asked]);
  // Another departure on the same roads keeps the view that the driver chose.
  useEffect(showAll, [map, plan.distance, asked.distance]);
  useEffect(() => {
    if (!map || !selected || !selection?.isFromList) return;
    const places = selection.stretch ? [selection.stretch.from, selected, selection.stretch.to] : [selected];
    const coordinates = places.map(({ lat, lng }) => [nearMeridian(lng, map.getCenter().lng), lat]);
    fitTo(map, coordinates, { maxZoom: Math.max(7, map.getZoom()), bottom: READOUT_PIXELS });
  }, [map, selection]);

  async function moveWaypoint(waypoint: number, to: LatLng): Promise<void> {
    const place = await townAt(to);
    undo.change(withWaypointAt(draft, waypoint, place), t('map.moved', { place }));
  }

  const markers = pointMarkers(plan, {
    showsWind,
    onSelect: (index) => onSelect({ index }),
    onMove: moveWaypoint,
  });

  return (
    <>
      <div ref={container} class="canvas" />
      {map && (
        <>
          <Markers map={map} markers={markers} selected={selected} isEditing={isEditing} />
          <div class="map-tools">
            <button type="button" onClick={showAll}>
              {t('map.whole')}
            </button>
            <Toggle label={t('reading.wind')} isOn={showsWind} onChange={setShowsWind} />
            <Toggle label={t('map.edit')} isOn={isEditing} onChange={setIsEditing} />
            {isEditing && (
              <p>
                <span>{t('map.dragHint')}</span>
              </p>
            )}
          </div>
        </>
      )}
      {undo.offer}
    </>
  );
}
