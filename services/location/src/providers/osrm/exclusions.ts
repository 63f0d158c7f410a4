import type { Avoidable } from '@sweater-weather/contracts/track';
import { deadlineIn } from '@sweater-weather/platform/runtime/deadline';

/** A route that keeps off some kinds of road; or `refused` where the server cannot do that, or `no-route`. */
export type Attempt<Route> = { route: Route; stillUses: Avoidable[] } | 'refused' | 'no-route';

type FindExcluding = <Route>(
  avoid: Avoidable[],
  attempt: (excluded: Avoidable[]) => Promise<Attempt<Route>>,
) => Promise<Exclude<Attempt<Route>, string> | undefined>;

/** Ferries come last, since most routes have none anyway. */
const PRIORITY: Avoidable[] = ['tolls', 'highways', 'ferries'];
/** A server that takes one call a second must be left the time to give the plain route. */
const SEARCH_MS = 1000;

/**
 * Finds a route that excludes as many kinds of road as one server accepts. The stock profile takes one kind at a time,
 * and the public server none. Refusals are remembered, so that later plans do not wait for them.
 */
export function createExclusionSearch(): FindExcluding {
  const refused = new Set<string>();

  return async <Route>(avoid: Avoidable[], attempt: (excluded: Avoidable[]) => Promise<Attempt<Route>>) => {
    const tried = new Set<string>();
    async function routeWithout(kinds: Avoidable[]): Promise<Exclude<Attempt<Route>, string> | undefined> {
      const key = kinds.join();
      if (kinds.length === 0 || refused.has(key) || tried.has(key)) return undefined;
      tried.add(key);
      const result = await attempt(kinds);
      if (result === 'refused') refused.add(key);
      return typeof result === 'string' ? undefined : result;
    }

    const wanted = PRIORITY.filter((kind) => avoid.includes(kind));
    let best = await routeWithout(wanted);
    const deadline = deadlineIn(SEARCH_MS);
    let excluded: Avoidable[] = [];
    for (const kind of wanted) {
      if (deadline.msLeft() === 0 || (best && !best.stillUses.includes(kind))) continue;
      const better = await routeWithout([...excluded, kind]);
      if (better) [best, excluded] = [better, [...excluded, kind]];
    }
    return best;
  };
}
