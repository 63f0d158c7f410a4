import { useLayoutEffect, useRef } from 'preact/hooks';

/**
 * Keeps the last thing tapped where it is on screen when `content` changes the height of what lies above it. Safari
 * has no scroll anchoring. It gives the handler that notes the tap.
 */
export function useSteadyScroll(content: unknown): (event: Event) => void {
  const tapped = useRef<Element | null>(null);
  const topBefore = tapped.current?.getBoundingClientRect().top;
  useLayoutEffect(() => {
    if (tapped.current?.isConnected && topBefore !== undefined)
      scrollBy(0, tapped.current.getBoundingClientRect().top - topBefore);
    tapped.current = null;
  }, [content]);
  return ({ target }) => {
    tapped.current = (target as Element).closest('button');
  };
}
