import type { LatLng } from '@sweater-weather/geo/geometry';
import { useEffect, useState } from 'preact/hooks';
import { api } from '../api/client.ts';
import { nearQuery } from '../api/near.ts';

export type Suggestion = LatLng & { name: string };

const PAUSE_MS = 120;
const MAX_LENGTH = 200;

/** Places for what is being typed, with the text that they are for, which lags behind it. */
export function useSuggestions(text: string | null): { text: string | null; places: Suggestion[] } {
  const [found, setFound] = useState<ReturnType<typeof useSuggestions>>({ text: null, places: [] });
  useEffect(() => {
    if (!text?.trim() || text.length > MAX_LENGTH) return setFound({ text, places: [] });
    const abort = new AbortController();
    const timer = setTimeout(async () => {
      // Suggestions are only a help: any text can still be sent without them.
      const answer = await api
        .GET('/api/v1/places', {
          params: { query: { q: text, limit: 5, ...nearQuery() } },
          signal: abort.signal,
        })
        .catch(() => undefined);
      const places = (answer?.data?.data ?? [])
        .map(({ attributes }) => attributes)
        .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);
      if (!abort.signal.aborted) setFound({ text, places });
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      abort.abort();
    };
  }, [text]);
  return found;
}
