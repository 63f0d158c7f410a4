import { MINUTE_MS } from '@sweater-weather/geo/time';
import { useEffect, useState } from 'preact/hooks';

/** The time, with a new render each minute and whenever the app is brought back. */
export function useNow(): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const tick = (): void => setTicks((ticks) => ticks + 1);
    const timer = setInterval(tick, MINUTE_MS);
    document.addEventListener('visibilitychange', tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', tick);
    };
  }, []);
  return Date.now();
}
