import type { LatLng } from '@sweater-weather/geo/geometry';

/** A country, or a first-level region of one. */
export interface Area {
  /** ISO 3166-1 alpha-2. */
  countryCode: string;
  /** The postal code of the region where it has a well-known one: `OH`, `ON`, `NSW`. */
  regionCode: string | null;
  regionName: string | null;
}

export interface Town extends LatLng, Area {
  name: string;
  population: number;
  timeZone: string;
}

/** What a text was taken for. A region or a country stands at its chief town, and has no `city`. */
export interface Match extends LatLng, Area {
  kind: 'postcode' | 'city' | 'region' | 'country' | 'airport';
  /** An airport's name. */
  landmark?: string;
  /** A town's population, or for anything else the population of a town that it ranks with. */
  importance: number;
  /** It was found by its German, Spanish or French name, which may be another place's own. */
  isTranslated?: true;
  city: string | null;
  county: string | null;
  postcode: string | null;
  timeZone: string;
}

export interface Correction {
  /** Likeliest first. If `isClear`, they are the towns of one name. */
  matches: Match[];
  isClear: boolean;
  /** How many slips the text is from the first. */
  slips: number;
}

export interface NearestOptions {
  withinMetres?: number;
  minPopulation?: number;
}

/** Case, spacing, punctuation and accents make no difference to any look-up. */
export interface Gazetteer {
  /**
   * Exact matches, best first, for a town with or without its region, country and US postcode, or for any of
   * those alone, in English, German, Spanish or French. A region or country that the text gives is never overruled. Airports match by code or name. Streets and typos match nothing.
   */
  find(text: string, limit?: number): Match[];
  /** The towns that a text may mean if it has one or two slips of the keyboard, or spaces in the wrong places. */
  correct(text: string): Correction;
  /** Towns for a text that is still being typed, likeliest first. It forgives a slip where nothing else fits. */
  suggest(text: string, limit: number, near?: LatLng): Town[];
  /** Everything that a region's or country's name or code can mean: `CA` is California and Canada. */
  areasNamed(text: string): Area[];
  /** The regions that a code or a short form can mean after a town's name: `PR` is also Paraná. */
  regionsShortenedTo(text: string): Area[];
  nearestTown(point: LatLng, options?: NearestOptions): Town | null;
  /** The IANA zone at any point, at sea too. Knowing the country helps near a border. */
  timeZoneAt(point: LatLng, countryCode?: string | null): string;
  /** Largest first. */
  townsOfAtLeast(population: number): Town[];
}
