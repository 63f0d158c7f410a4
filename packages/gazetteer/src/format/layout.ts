/** Coordinates are stored as whole numbers, good to a metre. */
export const UNITS_PER_DEGREE = 100_000;

/**
 * Each column of numbers is one file of 32-bit integers, `<name>.bin`, which needs no parsing. Narrower types
 * would save 2 MB, but V8 scans the columns faster when all have the same type.
 */
export const NUMBER_COLUMNS = [
  // Towns are stored largest first, so a town's row is also its rank.
  'townLat',
  'townLng',
  'townPopulation',
  'townArea',
  'townZone',
  /** 0 for a district or a ghost town, which is found by name but never offered as the nearest town. */
  'townStandsAlone',
  // The name index, in the order of its keys.
  'keyTown',
  /** One of `NAME_KIND`. */
  'keyKind',
  /** With these two, a search for slips can rule out most keys without reading them. */
  'keyLetters',
  'keyLength',
  // US postcodes, ascending.
  'postcode',
  'postcodeLat',
  'postcodeLng',
  'postcodeTown',
  'postcodeCounty',
  'postcodeZone',
] as const;

/** An alias is another spelling, or a local or former name. A translation is a German, Spanish or French name. */
export const NAME_KIND = { own: 0, alias: 1, translation: 2 } as const;

export type NumberColumn = (typeof NUMBER_COLUMNS)[number];

/** Each column of text is one file, `<name>.txt`, in which every row ends with a newline. */
export type TextColumn = 'townName' | 'key';

/**
 * There is a k-d tree for the towns of at least each of these populations, so that a search for a large town
 * need not wade through the villages. A point's id in a tree is its town's row.
 */
export const TREE_POPULATIONS: readonly number[] = [500_000, 50_000, 5000, 0];

export const treeFile = (population: number): string => `towns-from-${population}.kdbush`;

export interface StoredArea {
  countryCode: string;
  regionCode: string | null;
  /** `null` for a whole country, which also holds the towns whose region is unknown. */
  regionName: string | null;
  /** The keys of its English and local names, and of its code. */
  keys: string[];
  /** The keys of its German, Spanish and French names, where they differ from those. */
  translatedKeys: string[];
  /** Codes and short forms that mean it only after a town's name. */
  shortKeys: string[];
  /** The sum over its towns. */
  population: number;
  /** The row of a country's capital or of a region's largest town. */
  chiefTown: number;
}

/** The small tables, into which the area, zone and county columns point. */
export interface Tables {
  areas: StoredArea[];
  zones: string[];
  counties: string[];
  /** By zone, the country of its largest town. */
  zoneCountries: Record<string, string>;
}

export const TABLES_FILE = 'tables.json';

export interface StoredAirport {
  name: string;
  city: string;
  /** IATA, then ICAO. */
  codes: string[];
  isLarge: boolean;
  countryCode: string;
  lat: number;
  lng: number;
  timeZone: string;
}

export const AIRPORTS_FILE = 'airports.json';
