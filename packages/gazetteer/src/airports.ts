import { type AreaIndex, contains } from './areas.ts';
import { type DataSet, readAirports } from './data-set.ts';
import type { StoredAirport } from './format/layout.ts';
import { nameKey, spellOut } from './format/name-key.ts';
import { nearestRow } from './nearest.ts';
import { readingsOf } from './query.ts';
import { areaOfTown } from './towns.ts';
import type { Match } from './types.ts';

interface Entry {
  airport: StoredAirport;
  /** The words of its name that are not those of its city. */
  ownWords: string[];
  allWords: string[];
}

const AIRPORT_WORD = /^(airport|international|intl|int|aeropuerto|aeroport|aeroporto|flughafen)$/;
const FILLER_WORD = /^(the|of|de|regional|municipal)$/;

/**
 * Beside towns, an airport ranks like one of this size. Three capitals are most likely a code, and `Ord` a town.
 * A state or a country still comes first, as for `USA`.
 */
const IMPORTANCE = {
  certain: { large: 400_000, medium: 30_000 },
  lowerCase: { large: 150_000, medium: 2000 },
  partOfName: { large: 9000, medium: 0 },
  possible: { large: 1000, medium: 100 },
};

const distinctive = (words: string[]): string[] =>
  words.filter((word) => !AIRPORT_WORD.test(word) && !FILLER_WORD.test(word)).map(spellOut);

function indexAirports(): Map<string, Entry[]> {
  const byWord = new Map<string, Entry[]>();
  for (const airport of readAirports()) {
    const [name, city] = [airport.name, airport.city].map((text) => distinctive(nameKey(text).split(' ')));
    const ownWords = (name ?? []).filter((word) => !city?.includes(word));
    const allWords = [
      ...new Set([...ownWords, ...(city ?? []), ...airport.codes.map((code) => code.toLowerCase())]),
    ];
    const entry = { airport, ownWords, allWords };
    for (const word of allWords) byWord.set(word, [...(byWord.get(word) ?? []), entry]);
  }
  return byWord;
}

/** How sure it is that some words mean an airport, or null if they do not. */
function certaintyOf(
  { airport, ownWords }: Entry,
  words: string[],
  text: string,
  saysAirport: boolean,
): keyof typeof IMPORTANCE | null {
  const code = airport.codes.find((each) => words.includes(each.toLowerCase()));
  if (saysAirport || (code && text.includes(code))) return 'certain';
  if (code)
    return code.length === 3 && text.includes(code.toLowerCase())
      ? 'lowerCase'
      : code.length === 3
        ? 'possible'
        : null;
  // Heathrow, but not King.
  const named = ownWords.filter((word) => words.includes(word)).length;
  return airport.isLarge && named > 0 && 2 * named >= ownWords.length ? 'partOfName' : null;
}

/** Finds airports by code or by name. They are read on first use. */
export function airportFinder(data: DataSet, areas: AreaIndex): (text: string) => Match[] {
  let byWord: Map<string, Entry[]> | undefined;

  function toMatch(
    { name, city, countryCode, lat, lng, timeZone }: StoredAirport,
    importance: number,
  ): Match {
    const row = nearestRow(
      data,
      { lat, lng },
      { withinMetres: 200_000 },
      (each) => areaOfTown(data, each).countryCode === countryCode,
    );
    const { regionCode = null, regionName = null } = row === null ? {} : areaOfTown(data, row);
    const address = { city: city || null, county: null, postcode: null, countryCode, regionCode, regionName };
    return { kind: 'airport', landmark: name, ...address, lat, lng, timeZone, importance };
  }

  return (text) =>
    readingsOf(text).flatMap(({ name, area }) => {
      const within = area.length > 0 ? areas.describedBy(area) : null;
      const words = distinctive(name);
      if (within?.length === 0 || !words[0]) return [];
      byWord ??= indexAirports();
      const saysAirport = name.some((word) => AIRPORT_WORD.test(word));
      const entries = (byWord.get(words[0]) ?? []).filter(({ allWords }) =>
        words.every((word) => allWords.includes(word)),
      );
      // `Man airport` is the one with that code, and not the Isle of Man's.
      const coded = entries.filter(({ airport }) => airport.codes[0]?.toLowerCase() === words[0]);
      return (coded.length > 0 ? coded : entries)
        .flatMap((entry) => {
          const certainty = certaintyOf(entry, words, text, saysAirport);
          if (!certainty) return [];
          const { isLarge, name: own } = entry.airport;
          const preference =
            own.includes('International') || entries.length === 1 || coded.length > 0 ? 1 : 0.8;
          return toMatch(entry.airport, IMPORTANCE[certainty][isLarge ? 'large' : 'medium'] * preference);
        })
        .filter((match) => !within || within.some((outer) => contains(outer, match)));
    });
}
