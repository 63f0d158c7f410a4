import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { PlanPoint, Units } from '../api/client.ts';
import { degrees, MISSING } from '../format.ts';
import { summarise } from '../planner/point-details.tsx';
import { RiskSign } from '../planner/risk.tsx';
import type { Marker, MarkerItem } from './choose-markers.ts';

type Pixel = { x: number; y: number };

interface Props {
  marker: Marker;
  point: PlanPoint;
  /** `A`, `1`, `2`, `B`; empty for a point on the way. */
  letter: string;
  units: Units;
  onSelect(): void;
  onDrop(at: Pixel): void;
}

/** Less than this is a shaky tap, not a drag. */
const DRAG_PIXELS = 6;

function MarkerPart({
  item,
  point: { weather, risk },
  letter,
}: Pick<Props, 'point' | 'letter'> & { item: MarkerItem }): JSX.Element {
  if (item === 'waypoint') return <b>{letter}</b>;
  if (item === 'hazards') return <RiskSign risk={risk} />;
  if (item === 'conditions')
    return <img src={weather?.icon} alt="" width="28" height="28" draggable={false} />;
  if (item === 'temperature') return <span>{degrees(weather?.temperature)}</span>;
  const { wind_direction: from = null, wind_speed: speed = null } = weather ?? {};
  return (
    <span>
      {from !== null && <i style={{ rotate: `${from}deg` }}>↓</i>}
      {speed === null ? MISSING : Math.round(speed)}
    </span>
  );
}

export function MarkerButton({ marker, point, letter, units, onSelect, onDrop }: Props): JSX.Element {
  const grabbedAt = useRef<Pixel | null>(null);
  const [dragged, setDragged] = useState<Pixel>({ x: 0, y: 0 });
  const at = { x: marker.x + dragged.x, y: marker.y + dragged.y };

  function letGo(isDrop: boolean): void {
    if (isDrop && Math.hypot(dragged.x, dragged.y) > DRAG_PIXELS) onDrop(at);
    grabbedAt.current = null;
    setDragged({ x: 0, y: 0 });
  }

  return (
    <button
      type="button"
      class={letter ? 'marker waypoint' : 'marker'}
      style={{ left: `${at.x}px`, top: `${at.y}px`, width: `${marker.width}px` }}
      onClick={onSelect}
      onFocus={onSelect}
      onPointerEnter={onSelect}
      onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!letter) return;
        currentTarget.setPointerCapture(pointerId);
        grabbedAt.current = { x: clientX, y: clientY };
      }}
      onPointerMove={({ clientX, clientY }) =>
        grabbedAt.current &&
        setDragged({ x: clientX - grabbedAt.current.x, y: clientY - grabbedAt.current.y })
      }
      onPointerUp={() => letGo(true)}
      onPointerCancel={() => letGo(false)}
    >
      {marker.items.map((item) => (
        <MarkerPart key={item} item={item} point={point} letter={letter} />
      ))}
      <span class="unseen">{summarise(point, units)}</span>
    </button>
  );
}
