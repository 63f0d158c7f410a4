import type { AreaIndex } from './areas.ts';
import { rowsBetween } from './binary-search.ts';
import type { DataSet } from './data-set.ts';
import { keyOfWords, spellOut } from './format/name-key.ts';
import { postcodesStartingWith } from './postcodes.ts';
import { type Reading, readingsOf } from './query.ts';
import { areaOfTown, townAt, townsNamed } from './towns.ts';
import type { Town } from './types.ts';

/** A town whose whole name has been typed ranks as if it were this much larger: Bend before Bendigo. */
const WHOLE_NAME_FACTOR = 10;

/** The product serves the US first, so its towns rank as if this much larger: Denver before Denpasar. */
const US_FACTOR = 5;

/** Aliases are suggested only from this many letters on: `b` should not offer Mumbai for Bombay. */
const MIN_LETTERS_FOR_ALIAS = 4;

const LAST_CHARACTER = '\uffff';
const POSTCODE_START = /^(\d{1,5})(?:-\d{0,4})?$/;
const TRAILING_POSTCODE = /(?<=[\s,])\d{1,5}(?:-\d{0,4})?$/;

type Offer = (row: number, factor: number) => void;

/** Keeps the top-scoring towns, without sorting the thousands that one letter matches. */
function shortlist(data: DataSet, limit: number): { offer: Offer; rows(): number[] } {
  let best: { row: number; weight: number }[] = [];
  let weightToBeat = 0;
  return {
    offer(row, factor) {
      const size = (data.townPopulation.at(row) + 1) * factor;
      if (size * US_FACTOR <= weightToBeat) return;
      const weight = areaOfTown(data, row).countryCode === 'US' ? size * US_FACTOR : size;
      if (weight <= weightToBeat || best.some((entry) => entry.row === row && entry.weight >= weight)) return;
      best = [...best.filter((entry) => entry.row !== row), { row, weight }]
        .sort((a, b) => b.weight - a.weight)
        .slice(0, limit);
      weightToBeat = best[limit - 1]?.weight ?? 0;
    },
    rows: () => best.map(({ row }) => row),
  };
}

function offerByPostcode(data: DataSet, digits: string, offer: Offer): void {
  const { start, end } = postcodesStartingWith(data, digits);
  for (let row = start; row < end; row++) offer(data.postcodeTown.at(row), 1);
}

function offerByPrefix(data: DataSet, prefix: string, offer: Offer): void {
  const { start, end } = rowsBetween(data.key, prefix, prefix + LAST_CHARACTER);
  const allowsAliases = prefix.length >= MIN_LETTERS_FOR_ALIAS;
  for (let row = start; row < end; row++) {
    if (allowsAliases || !data.keyIsAlias.at(row)) offer(data.keyTown.at(row), 1);
  }
}

function offerByUnfinishedName(data: DataSet, words: string[], offer: Offer): void {
  const finished = words.slice(0, -1).map(spellOut);
  const last = words.at(-1) ?? '';
  // `st` may go on to be Stockholm or St. Louis.
  offerByPrefix(data, [...finished, last].join(' '), offer);
  if (spellOut(last) !== last) offerByPrefix(data, `${[...finished, spellOut(last)].join(' ')} `, offer);
}

function offerByWholeName(data: DataSet, areas: AreaIndex, { name, area }: Reading, offer: Offer): void {
  // No bonus once an area follows: `san m` is likelier to become San Mateo than San, Mali.
  const factor = area.length === 0 ? WHOLE_NAME_FACTOR : 1;
  for (const row of townsNamed(data, keyOfWords(name))) {
    if (areas.startsToDescribe(area, areaOfTown(data, row))) offer(row, factor);
  }
}

export function suggest(data: DataSet, areas: AreaIndex, text: string, limit: number): Town[] {
  const { offer, rows } = shortlist(data, limit);
  const typed = text.trim();
  const digits = POSTCODE_START.exec(typed)?.[1];
  if (digits) offerByPostcode(data, digits, offer);
  else {
    for (const reading of readingsOf(typed.replace(TRAILING_POSTCODE, ''))) {
      offerByWholeName(data, areas, reading, offer);
      if (reading.area.length === 0 && !typed.endsWith(',')) offerByUnfinishedName(data, reading.name, offer);
    }
  }
  return rows().map((row) => townAt(data, row));
}
