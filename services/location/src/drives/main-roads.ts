const MAX_ROADS = 3;
const MIN_SHARE = 0.15;
const COMPASS_SUFFIX = / (N|E|S|W|North|East|South|West)$/;

/** The roads that each make up a good share of a route, in the order driven. */
export function mainRoads(stretches: { road?: string | undefined; metres: number }[]): string[] {
  const metresByRoad = new Map<string, number>();
  let total = 0;
  for (const { road, metres } of stretches) {
    const name = road?.trim().replace(COMPASS_SUFFIX, '');
    if (name) metresByRoad.set(name, (metresByRoad.get(name) ?? 0) + metres);
    total += metres;
  }
  const longest = [...metresByRoad]
    .filter(([, metres]) => metres > 0 && metres >= total * MIN_SHARE)
    .sort(([, first], [, second]) => second - first)
    .slice(0, MAX_ROADS)
    .map(([name]) => name);
  return [...metresByRoad.keys()].filter((name) => longest.includes(name));
}
