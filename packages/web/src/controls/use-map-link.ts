import type { MapLink } from '@sweater-weather/map-links/map-link';
import { useRequest } from '../api/use-request.ts';

/** What a text means as a link to a map, or null. The reader is loaded only for a text that may be one. */
export function useMapLink(text: string): MapLink | null {
  const reader = useRequest(
    /[:/?]/.test(text) ? 'reader' : null,
    () => import('@sweater-weather/map-links/read-map-link'),
  );
  return reader.value?.readMapLink(text) ?? null;
}
