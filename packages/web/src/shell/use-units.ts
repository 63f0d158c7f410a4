import { useLocation } from 'preact-iso';
import type { Units } from '../api/client.ts';
import { useSession } from './session.tsx';

const STORED = 'units';

const asUnits = (text: string | null | undefined): Units | undefined =>
  text === 'metric' || text === 'imperial' ? text : undefined;

export const forgetUnits = (): void => localStorage.removeItem(STORED);

/** The address decides, so that a shared link looks the same; then this browser's last choice, then the account's. */
export function useUnits(): [Units, (units: Units) => void] {
  const { query, path, route } = useLocation();
  const { profile } = useSession();

  function choose(units: Units): void {
    localStorage.setItem(STORED, units);
    const search = new URLSearchParams(location.search);
    search.set('units', units);
    route(`${path}?${search}${location.hash}`, true);
  }

  return [
    asUnits(query.units) ?? asUnits(localStorage.getItem(STORED)) ?? profile?.units ?? 'imperial',
    choose,
  ];
}
