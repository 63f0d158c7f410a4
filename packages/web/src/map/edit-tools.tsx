import { type LatLng, wrapLongitude } from '@sweater-weather/geo/geometry';
import { round } from '@sweater-weather/geo/units';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useRequest } from '../api/use-request.ts';
import { t } from '../locale/messages.ts';
import { decodeArea, encodeArea } from '../planner/encoded-marks.ts';
import type { TripDraft } from '../planner/trip-draft.ts';
import { MAX_PINS } from './pins.tsx';
import { Toggle } from './toggle.tsx';
import type { LiveMap } from './use-map.ts';

interface Props {
  styled: NonNullable<LiveMap['styled']>;
  draft: TripDraft;
  onChange(draft: TripDraft, what: string): void;
  onPin(position: LatLng): void;
}

const MAX_AREAS = 10;

/** The tools for dropping pins and for drawing, reshaping and removing areas. */
export function EditTools({ styled, draft, onChange, onPin }: Props): JSX.Element {
  const { map } = styled;
  const [tool, setTool] = useState<'move' | 'pin' | 'area'>('move');
  const [selectedArea, setSelectedArea] = useState<number | null>(null);
  const editor = useRequest('editor', () => import('./area-editor.ts')).value;
  const changeAreas = useRef((_areas: string[], _what: string): void => undefined);
  changeAreas.current = (areas, what) => onChange({ ...draft, areas, choice: null }, what);

  // While it is edited, a finger belongs to the map and not to the page.
  useEffect(() => {
    if (!map.cooperativeGestures.isEnabled()) return;
    map.cooperativeGestures.disable();
    return () => map.cooperativeGestures.enable();
  }, [map]);

  useLayoutEffect(() => {
    if (tool === 'pin')
      return map.on('click', ({ lngLat: { lat, lng } }) => {
        onPin({ lat: round(lat, 5), lng: round(wrapLongitude(lng), 5) });
        setTool('move');
      }).unsubscribe;
    return editor?.editAreas(map, {
      areas: draft.areas.map(decodeArea),
      isDrawing: tool === 'area',
      onSelect: setSelectedArea,
      onChange(areas) {
        changeAreas.current(areas.map(encodeArea), t('map.areaChanged'));
        setTool('move');
      },
    });
  }, [styled, editor, tool, draft.areas.join()]);

  const toggle = (name: 'pin' | 'area'): JSX.Element => (
    <Toggle
      label={t(`map.${name}`)}
      isOn={tool === name}
      onChange={(isOn) => setTool(isOn ? name : 'move')}
    />
  );

  return (
    <>
      {draft.pins.length < MAX_PINS && toggle('pin')}
      {editor && draft.areas.length < MAX_AREAS && toggle('area')}
      {selectedArea !== null && (
        <button
          type="button"
          onClick={() => changeAreas.current(draft.areas.toSpliced(selectedArea, 1), t('map.areaRemoved'))}
        >
          {t('map.removeArea')}
        </button>
      )}
      <p class={tool === 'move' ? undefined : 'is-drawing'}>
        <span>{t(`map.${tool}Hint`)}</span>
      </p>
    </>
  );
}
