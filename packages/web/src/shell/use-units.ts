import { UNITS, type Units } from '@sweater-weather/geo/units';
import { useLocation } from 'preact-iso';
import { LOCAL_UNITS } from '../locale/locale.ts';
import { useSession } from './session.tsx';

const STORED = 'units';

const asUnits = (text: string | null | undefined): Units | undefined => UNITS.find((units) => units === text);

export const forgetUnits = (): void => localStorage.removeItem(STORED);

/** The address decides, so that a shared link looks the same; then this browser's last choice, the account's, and the locale's. */
export function useUnits(): [Units, (units: Units) => void] {
  const { path, route } = useLocation();
  const { account } = useSession();

  function choose(units: Units): void {
    localStorage.setItem(STORED, units);
    const search = new URLSearchParams(location.search);
    search.set('units', units);
    route(`${path}?${search}${location.hash}`, true);
  }

  return [
    asUnits(new URLSearchParams(location.search).get('units')) ??
      asUnits(localStorage.getItem(STORED)) ??
      account?.units ??
      LOCAL_UNITS,
    choose,
  ];
}
