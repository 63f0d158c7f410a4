import { mkdirSync, writeFileSync } from 'node:fs';
import {
  AIRPORTS_FILE,
  NUMBER_COLUMNS,
  type NumberColumn,
  TABLES_FILE,
  type Tables,
  type TextColumn,
  TREE_POPULATIONS,
  treeFile,
  UNITS_PER_DEGREE,
} from '../src/format/layout.ts';
import { lettersIn, withoutSpaces } from '../src/format/name-key.ts';
import { areaTable } from './area-table.ts';
import { exactZones } from './exact-zones.ts';
import { nameIndex } from './name-index.ts';
import { readAirports } from './read-airports.ts';
import { readPlaces } from './read-places.ts';
import { readPostcodes } from './read-postcodes.ts';
import { treeOf } from './tree.ts';

const OUTPUT = new URL('../generated/gazetteer/', import.meta.url);

const write = (file: string, content: string | NodeJS.TypedArray): void =>
  writeFileSync(new URL(file, OUTPUT), content);

const toUnits = (degrees: number): number => Math.round(degrees * UNITS_PER_DEGREE);

/** The value's row in a table, to which it is added if it is new. */
function rowIn<Value>(table: Map<Value, number>, value: Value): number {
  const row = table.get(value) ?? table.size;
  table.set(value, row);
  return row;
}

const towns = readPlaces();
const { postcodes, postalPlaces } = readPostcodes(towns);
const places = [...towns, ...postalPlaces];
const placeZones = exactZones(places);
const placeRows = new Map(places.map((place, row) => [place, row]));
const index = nameIndex(places);
const { areas, areaRows } = areaTable(places);
const zones = new Map<string, number>();
const counties = new Map<string, number>();

const numbers: Record<NumberColumn, number[]> = {
  townLat: places.map(({ lat }) => toUnits(lat)),
  townLng: places.map(({ lng }) => toUnits(lng)),
  townPopulation: places.map(({ population }) => population),
  townArea: areaRows,
  townZone: placeZones.map((zone) => rowIn(zones, zone)),
  townStandsAlone: places.map(({ standsAlone }) => Number(standsAlone)),
  keyTown: index.map(({ town }) => town),
  keyKind: index.map(({ kind }) => kind),
  keyLetters: index.map(({ key }) => lettersIn(key)),
  keyLength: index.map(({ key }) => withoutSpaces(key).length),
  postcode: postcodes.map(({ code }) => Number(code)),
  postcodeLat: postcodes.map(({ lat }) => toUnits(lat)),
  postcodeLng: postcodes.map(({ lng }) => toUnits(lng)),
  postcodeTown: postcodes.map(({ place }) => rowIn(placeRows, place)),
  postcodeCounty: postcodes.map(({ county }) => rowIn(counties, county)),
  postcodeZone: exactZones(postcodes).map((zone) => rowIn(zones, zone)),
};
const texts: Record<TextColumn, string[]> = {
  townName: places.map(({ name }) => name),
  key: index.map(({ key }) => key),
};
const tables: Tables = {
  areas,
  zones: [...zones.keys()],
  counties: [...counties.keys()],
  // Of entries with the same key the last one stays.
  zoneCountries: Object.fromEntries(
    places.map(({ countryCode }, row) => [placeZones[row], countryCode]).reverse(),
  ),
};

mkdirSync(OUTPUT, { recursive: true });
for (const column of NUMBER_COLUMNS) write(`${column}.bin`, new Int32Array(numbers[column]));
for (const [column, rows] of Object.entries(texts)) write(`${column}.txt`, `${rows.join('\n')}\n`);
for (const least of TREE_POPULATIONS) {
  write(treeFile(least), new Uint8Array(treeOf(places.filter(({ population }) => population >= least)).data));
}
write(AIRPORTS_FILE, JSON.stringify(readAirports()));
write(TABLES_FILE, JSON.stringify(tables));
