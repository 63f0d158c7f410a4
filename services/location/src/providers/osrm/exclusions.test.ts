import t from 'tap';
import { createExclusionSearch } from './exclusions.ts';

const ALL = ['ferries', 'highways', 'tolls'];

/** Searches twice on a server that takes `most` kinds at a time, and whose routes use every kind that they may. */
async function searchOn(most) {
  const search = createExclusionSearch();
  let calls = 0;
  async function attempt(excluded) {
    calls += 1;
    return excluded.length > most
      ? 'refused'
      : { route: excluded, stillUses: ALL.filter((kind) => !excluded.includes(kind)) };
  }
  await search(ALL, attempt);
  calls = 0;
  return [(await search(ALL, attempt))?.route, calls];
}

t.test('excludes as many kinds as a server accepts, and repeats no refused call', async (t) => {
  t.same(await searchOn(3), [['tolls', 'highways', 'ferries'], 1]);
  t.same(await searchOn(2), [['tolls', 'highways'], 2]);
  t.same(await searchOn(1), [['tolls'], 1]);
  t.same(await searchOn(0), [undefined, 0]);
});
