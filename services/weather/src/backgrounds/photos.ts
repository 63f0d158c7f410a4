import { DAY_MS } from '@sweater-weather/geo/time';
import type { Cache, Cached } from '@sweater-weather/platform/cache/cache';
import type { Deadline } from '@sweater-weather/platform/deadline';
import { cachedLink, firstAnswer, type Link } from '@sweater-weather/platform/providers/chain';
import type { Photo, PhotoProvider, PhotoSearch } from '../providers/photo-provider.ts';

export interface Photos {
  /** The photo for the first of the searches that has one, from the first provider that has any. */
  find(searches: PhotoSearch[], deadline: Deadline): Promise<Cached<Photo> | undefined>;
}

const LIFETIME = { freshForMs: DAY_MS, keepForMs: 7 * DAY_MS };

type Look = () => Promise<Cached<Photo | null> | undefined>;

async function firstWithPhoto(looks: Look[]): Promise<Cached<Photo> | undefined> {
  for (const look of looks) {
    const answer = await look();
    if (answer?.value) return { value: answer.value, provenance: answer.provenance };
  }
  return undefined;
}

export function createPhotos(providers: PhotoProvider[], cache: Cache): Photos {
  function link({ client, findPhoto }: PhotoProvider, searches: PhotoSearch[]): Link<Photo> {
    const steps = searches.map((search) =>
      cachedLink(cache, client, `photo:${search.words}`, async () => ({
        ...(await findPhoto(search)),
        ...LIFETIME,
      })),
    );
    return {
      client,
      fresh: () => firstWithPhoto(steps.map(({ fresh }) => fresh)),
      stale: () => firstWithPhoto(steps.map(({ stale }) => stale)),
    };
  }

  return {
    find: (searches, deadline) =>
      firstAnswer(
        providers.map((provider) => link(provider, searches)),
        deadline,
      ),
  };
}
