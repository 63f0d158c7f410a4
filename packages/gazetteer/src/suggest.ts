import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';
import { type AreaIndex, contains, isUsState } from './areas.ts';
import { bearersOf, sizeAmong, TRANSLATION_SHARE } from './bearers.ts';
import { rowsBetween } from './binary-search.ts';
import { likelyRows } from './correct.ts';
import type { DataSet } from './data-set.ts';
import { NAME_KIND } from './format/layout.ts';
import { keyOfWords, spellOut } from './format/name-key.ts';
import { postcodesStartingWith } from './postcodes.ts';
import { type Reading, readingsOf } from './query.ts';
import { nearPrefixes } from './slips.ts';
import { areaOfTown, positionOfTown, townAt } from './towns.ts';
import type { Town } from './types.ts';

/** A town whose whole name has been typed ranks as if it were this much larger: Bend before Bendigo. */
const WHOLE_NAME_FACTOR = 10;

/** The product serves the US first, so its towns rank as if this much larger: Denver before Denpasar. */
const US_FACTOR = 5;

/** A whole state or country counts for more than the start of one: `Limon, CO` is not in Costa Rica. */
const WHOLE_AREA_FACTOR = { usState: 1000, other: 20 };

/** A town next door ranks as if this much larger, which fades with distance. It takes the place of `US_FACTOR`. */
const NEARBY = { factor: 100, halfAtMetres: 100_000 };

const SLIP = { minLetters: 4, minPopulation: 10_000 };

/** Aliases are suggested only from this many letters on: `b` should not offer Mumbai for Bombay. */
const MIN_LETTERS_FOR_ALIAS = 4;

/** The start of a translation ranks as a town of at most this size: `canto` offers Canton before Guangzhou. */
const MAX_TRANSLATED_SIZE = 100_000;

const LAST_CHARACTER = '\uffff';
const POSTCODE_START = /^(\d{1,5})(?:-\d{0,4})?$/;
const TRAILING_POSTCODE = /(?<=[\s,])\d{1,5}(?:-\d{0,4})?$/;

type Offer = (row: number, factor: number) => void;

/** Keeps the top-scoring towns, without sorting the thousands that one letter matches. */
function shortlist(
  data: DataSet,
  limit: number,
  near: LatLng | undefined,
): { offer: Offer; rows(): number[] } {
  function boostOf(row: number): number {
    if (!near) return areaOfTown(data, row).countryCode === 'US' ? US_FACTOR : 1;
    return (
      1 +
      (NEARBY.factor - 1) /
        (1 + (distanceMetres(near, positionOfTown(data, row)) / NEARBY.halfAtMetres) ** 1.5)
    );
  }
  const mostBoost = near ? NEARBY.factor : US_FACTOR;
  let best: { row: number; weight: number }[] = [];
  let weightToBeat = 0;
  return {
    offer(row, factor) {
      const size = (data.townPopulation.at(row) + 1) * factor;
      if (size * mostBoost <= weightToBeat) return;
      const weight = size * boostOf(row);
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
    const [kind, town] = [data.keyKind.at(row), data.keyTown.at(row)];
    if (kind !== NAME_KIND.own && !allowsAliases) continue;
    const isTranslation = kind === NAME_KIND.translation;
    offer(
      town,
      isTranslation ? Math.min(TRANSLATION_SHARE, MAX_TRANSLATED_SIZE / data.townPopulation.at(town)) : 1,
    );
  }
}

function offerByUnfinishedName(data: DataSet, words: string[], offer: Offer): void {
  const finished = words.slice(0, -1).map(spellOut);
  const last = words.at(-1) ?? '';
  // `st` may go on to be Stockholm or St. Louis.
  offerByPrefix(data, [...finished, last].join(' '), offer);
  if (spellOut(last) !== last) offerByPrefix(data, `${[...finished, spellOut(last)].join(' ')} `, offer);
}

function offerByWholeName(
  data: DataSet,
  areas: AreaIndex,
  { name, area }: Reading,
  typedComma: boolean,
  offer: Offer,
): void {
  // No bonus once an area follows: `san m` is likelier to become San Mateo than San, Mali.
  const factor = area.length === 0 ? WHOLE_NAME_FACTOR : 1;
  const whole = typedComma ? areas.describedBy(area) : [];
  const bearers = bearersOf(data, keyOfWords(name));
  for (const bearer of bearers) {
    const { row, size } = bearer;
    const share = (sizeAmong(data, bearer, bearers) + 1) / (size + 1);
    const holder = whole.find((outer) => contains(outer, areaOfTown(data, row)));
    if (holder) offer(row, share * (isUsState(holder) ? WHOLE_AREA_FACTOR.usState : WHOLE_AREA_FACTOR.other));
    else if (areas.startsToDescribe(area, areaOfTown(data, row))) offer(row, share * factor);
  }
}

function offerWithSlip(data: DataSet, areas: AreaIndex, typed: string, offer: Offer): void {
  const [longest] = readingsOf(typed);
  const key = keyOfWords(longest?.name ?? []);
  if (!longest || key.length < SLIP.minLetters) return;
  for (const row of nearPrefixes(data, key, SLIP.minPopulation)) {
    if (areas.startsToDescribe(longest.area, areaOfTown(data, row))) offer(row, 1);
  }
  for (const row of likelyRows(data, areas, typed)) offer(row, WHOLE_NAME_FACTOR);
}

export function suggest(data: DataSet, areas: AreaIndex, text: string, limit: number, near?: LatLng): Town[] {
  const { offer, rows } = shortlist(data, limit, near);
  const typed = text.trim();
  const digits = POSTCODE_START.exec(typed)?.[1];
  if (digits) offerByPostcode(data, digits, offer);
  else {
    for (const reading of readingsOf(typed.replace(TRAILING_POSTCODE, ''))) {
      offerByWholeName(data, areas, reading, typed.includes(','), offer);
      if (reading.area.length === 0 && !typed.endsWith(',')) offerByUnfinishedName(data, reading.name, offer);
    }
  }
  if (!digits && rows().length === 0) offerWithSlip(data, areas, typed, offer);
  return rows().map((row) => townAt(data, row));
}
