import type { StoredArea } from '../src/format/layout.ts';
import type { Area } from '../src/types.ts';
import { keysOfArea, translatedKeysOf } from './area-names.ts';
import type { Place } from './place.ts';
import { shortKeysOf } from './region-codes.ts';

/** Every country and region that has a town, and for each place the row of the smallest area that holds it. */
export function areaTable(largestFirst: Place[]): { areas: StoredArea[]; areaRows: number[] } {
  const entries = new Map<string, { row: number; area: StoredArea }>();

  function entryFor({ countryCode, regionCode, regionName }: Area, town: number) {
    const id = `${countryCode}|${regionName}`;
    const entry = entries.get(id) ?? {
      row: entries.size,
      area: {
        countryCode,
        regionCode,
        regionName,
        keys: keysOfArea({ countryCode, regionCode, regionName }),
        translatedKeys: translatedKeysOf({ countryCode, regionCode, regionName }),
        shortKeys: shortKeysOf({ countryCode, regionCode, regionName }),
        population: 0,
        chiefTown: town,
      },
    };
    entries.set(id, entry);
    return entry;
  }

  const areaRows = largestFirst.map((place, town) => {
    const country = entryFor({ countryCode: place.countryCode, regionCode: null, regionName: null }, town);
    const region = entryFor(place, town);
    for (const { area } of new Set([country, region])) area.population += place.population;
    if (place.isCapital) country.area.chiefTown = town;
    return region.row;
  });
  return { areas: [...entries.values()].map(({ area }) => area), areaRows };
}
