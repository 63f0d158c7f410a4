import { airportFinder } from './airports.ts';
import { indexAreas } from './areas.ts';
import { correct } from './correct.ts';
import { readDataSet } from './data-set.ts';
import { find } from './find.ts';
import { nameKey } from './format/name-key.ts';
import { nearestRow } from './nearest.ts';
import { suggest } from './suggest.ts';
import { timeZoneAt } from './time-zone.ts';
import { townAt, townsOfAtLeast } from './towns.ts';
import type { Area, Gazetteer } from './types.ts';

const DEFAULT_MATCH_LIMIT = 10;

let loaded: Gazetteer | undefined;

function openGazetteer(): Gazetteer {
  const data = readDataSet();
  const areas = indexAreas(data);
  const findAirports = airportFinder(data, areas);
  const plain = ({ countryCode, regionCode, regionName }: Area): Area => ({
    countryCode,
    regionCode,
    regionName,
  });
  return {
    find: (text, limit = DEFAULT_MATCH_LIMIT) => find(data, areas, findAirports, text, limit),
    correct: (text) => correct(data, areas, text),
    suggest: (text, limit, near) => suggest(data, areas, text, limit, near),
    areasNamed: (text) => areas.named(nameKey(text)).map(plain),
    regionsShortenedTo: (text) => areas.shortenedTo(nameKey(text)).map(plain),
    nearestTown(point, options = {}) {
      const row = nearestRow(data, point, options, (each) => data.townStandsAlone.at(each) === 1);
      return row === null ? null : townAt(data, row);
    },
    timeZoneAt: (point, countryCode) => timeZoneAt(data, point, countryCode?.toUpperCase() ?? null),
    townsOfAtLeast: (population) => townsOfAtLeast(data, population),
  };
}

/** Reads the data on the first call; everything in the process then shares that copy. */
export function loadGazetteer(): Gazetteer {
  loaded ??= openGazetteer();
  return loaded;
}
