import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Box, Pixel } from './choose-markers.ts';

interface Props {
  box: Box;
  className: string;
  label: string;
  onSelect(): void;
  onHover: (() => void) | undefined;
  /** Takes how far it was dragged. Unset for a marker that stays put. */
  onDrop?: ((by: Pixel) => void) | undefined;
  /** A finger drags only while the map is being edited. Otherwise it is scrolling the page. */
  takesTouch: boolean;
  children: ComponentChildren;
}

/** Less than this is a shaky tap, not a drag. */
const DRAG_PIXELS = 8;
const STILL = { x: 0, y: 0 };

export function DraggableMarker({
  box,
  className,
  label,
  onSelect,
  onHover,
  onDrop,
  takesTouch,
  children,
}: Props): JSX.Element {
  const grabbedAt = useRef<Pixel | null>(null);
  const [dragged, setDragged] = useState(STILL);

  function letGo(isDrop: boolean): void {
    if (isDrop && Math.hypot(dragged.x, dragged.y) > DRAG_PIXELS) onDrop?.(dragged);
    grabbedAt.current = null;
    setDragged(STILL);
  }

  return (
    <button
      type="button"
      class={`marker ${className} ${onDrop && takesTouch ? 'movable' : ''}`}
      style={{ left: `${box.x + dragged.x}px`, top: `${box.y + dragged.y}px`, width: `${box.width}px` }}
      onClick={onSelect}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && onHover?.()}
      onPointerDown={({ currentTarget, pointerId, pointerType, clientX, clientY }) => {
        if (!onDrop || (pointerType !== 'mouse' && !takesTouch)) return;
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
      <span aria-hidden="true">{children}</span>
      <span class="unseen">{label}</span>
    </button>
  );
}
