import { distance } from 'fastest-levenshtein';
import type { DataSet } from './data-set.ts';
import { lettersIn, withoutSpaces } from './format/name-key.ts';

/** A town whose name is a few slips of the keyboard from what was typed. Spaces never count. */
export interface NearMiss {
  row: number;
  key: string;
  slips: number;
}

/** Counts the slips between a typed word and others: a letter added, left out or changed, or two swapped. */
export function slipCounter(typed: string, maxSlips: number): (name: string) => number {
  const swaps = Array.from(
    { length: typed.length - 1 },
    (_, index) =>
      typed.slice(0, index) + typed.charAt(index + 1) + typed.charAt(index) + typed.slice(index + 2),
  );
  return (name) => {
    const edits = distance(typed, name);
    // A swap is two edits but one slip.
    if (edits < 2 || edits > maxSlips + 1) return edits;
    return swaps.reduce((least, swapped) => Math.min(least, 1 + distance(swapped, name)), edits);
  };
}

function hasMoreBits(bits: number, most: number): boolean {
  let left = bits;
  for (let count = 0; count < most; count++) left &= left - 1;
  return left !== 0;
}

export function nearMisses(
  data: DataSet,
  key: string,
  maxSlips: number,
  accepts: (row: number) => boolean,
): NearMiss[] {
  const typed = withoutSpaces(key);
  const [letters, countSlips] = [lettersIn(typed), slipCounter(typed, maxSlips)];
  const found: NearMiss[] = [];
  for (let entry = 0; entry < data.key.length; entry++) {
    if (Math.abs(data.keyLength.at(entry) - typed.length) > maxSlips) continue;
    const own = data.keyLetters.at(entry);
    if (hasMoreBits(letters & ~own, maxSlips) || hasMoreBits(own & ~letters, maxSlips)) continue;
    const row = data.keyTown.at(entry);
    if (!accepts(row)) continue;
    const name = withoutSpaces(data.key.at(entry));
    const slips = countSlips(name);
    if (slips <= maxSlips) found.push({ row, key: name, slips });
  }
  return found;
}

/** The towns of at least some size whose name starts with what was typed, but for one slip. */
export function nearPrefixes(data: DataSet, key: string, minPopulation: number): number[] {
  const typed = withoutSpaces(key);
  const [letters, countSlips] = [lettersIn(typed), slipCounter(typed, 1)];
  const rows: number[] = [];
  for (let entry = 0; entry < data.key.length; entry++) {
    if (data.keyLength.at(entry) < typed.length - 1 || hasMoreBits(letters & ~data.keyLetters.at(entry), 1))
      continue;
    const row = data.keyTown.at(entry);
    if (data.townPopulation.at(row) < minPopulation) continue;
    const name = withoutSpaces(data.key.at(entry));
    if ([-1, 0, 1].some((more) => countSlips(name.slice(0, typed.length + more)) <= 1)) rows.push(row);
  }
  return rows;
}
