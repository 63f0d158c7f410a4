import { DAY_MS } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/providers/cache';
import { type ChainSource, cachedSource, firstAnswer } from '@sweater-weather/platform/providers/chain';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import type { Photo, PhotoProvider, PhotoSearch } from '../providers/photo-provider.ts';

export interface Photos {
  /** The photo for the first of the searches that has one, from the first provider that has any. */
  find(searches: PhotoSearch[], deadline: Deadline): Promise<Cached<Photo> | undefined>;
}

const LIFETIME = { ttlMs: DAY_MS, staleTtlMs: 7 * DAY_MS };

type Look = () => Promise<Cached<Photo | null> | undefined>;

async function firstWithPhoto(looks: Look[]): Promise<Cached<Photo> | undefined> {
  for (const look of looks) {
    const answer = await look();
    if (answer?.value) return { value: answer.value, provenance: answer.provenance };
  }
  return undefined;
}

export function createPhotos(providers: PhotoProvider[], cache: Cache): Photos {
  function chainSource({ client, findPhoto }: PhotoProvider, searches: PhotoSearch[]): ChainSource<Photo> {
    const steps = searches.map((search) =>
      cachedSource(cache, client, `photo:${search.words}`, async (signal) => ({
        ...(await findPhoto(search, signal)),
        ...LIFETIME,
      })),
    );
    return {
      client,
      fresh: (signal) =>
        firstWithPhoto(
          steps.map(
            ({ fresh }) =>
              () =>
                fresh(signal),
          ),
        ),
      stale: () => firstWithPhoto(steps.map(({ stale }) => stale)),
    };
  }

  return {
    find: (searches, deadline) =>
      firstAnswer(
        providers.map((provider) => chainSource(provider, searches)),
        deadline,
      ),
  };
}
