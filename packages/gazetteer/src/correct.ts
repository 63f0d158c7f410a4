import { type AreaIndex, contains, isUsState } from './areas.ts';
import type { DataSet } from './data-set.ts';
import { keyOfWords, withoutSpaces } from './format/name-key.ts';
import { type Reading, readingsOf, takePostcode } from './query.ts';
import { type NearMiss, nearMisses } from './slips.ts';
import { areaOfTown, townMatch } from './towns.ts';
import type { Correction } from './types.ts';

interface Guess extends NearMiss {
  letters: number;
  hasArea: boolean;
  likelihood: number;
}

/** A slip is about this many times rarer than none, so a town two slips away must be that much larger to rival one. */
const SLIP_ODDS = 100;
/** As in an exact search, `CA` is likelier California than Canada. */
const US_STATE_FACTOR = 30;
/** A town is clearly meant if it is this many times likelier than any of another name. */
const CLEAR_ODDS = 5;
const MAX_MATCHES = 10;

function maxSlipsIn(letters: number, hasArea: boolean): number {
  if (letters >= (hasArea ? 6 : 8)) return 2;
  return letters >= (hasArea ? 2 : 4) ? 1 : 0;
}

/** The shorter the text, the likelier that nonsense is near some name, so the larger the town has to be. */
function leastPopulation({ slips, letters, hasArea }: Guess): number {
  if (slips === 0) return 0;
  if (slips === 1 && hasArea) return letters >= 6 ? 0 : letters >= 4 ? 20_000 : 100_000;
  if (slips === 1) return letters >= 8 ? 10_000 : letters >= 6 ? 50_000 : letters >= 5 ? 500_000 : Infinity;
  return letters >= 9 ? (hasArea ? 0 : 100_000) : hasArea ? 100_000 : Infinity;
}

function guessesFor(data: DataSet, areas: AreaIndex, { name, area }: Reading): Guess[] {
  const hasArea = area.length > 0;
  const exactly = hasArea ? areas.describedBy(area) : [];
  const within = hasArea && exactly.length === 0 ? areas.misspeltAs(area) : exactly;
  if (hasArea && within.length === 0) return [];
  const holderOf = (row: number): (typeof within)[number] | undefined =>
    within.find((each) => contains(each, areaOfTown(data, row)));

  const key = keyOfWords(name);
  const letters = withoutSpaces(key).length;
  return nearMisses(
    data,
    key,
    maxSlipsIn(letters, hasArea),
    (row) => !hasArea || holderOf(row) !== undefined,
  ).map((miss) => {
    const holder = holderOf(miss.row);
    const size =
      (data.townPopulation.at(miss.row) + 100) * (holder && isUsState(holder) ? US_STATE_FACTOR : 1);
    return { ...miss, letters, hasArea, likelihood: size / SLIP_ODDS ** miss.slips };
  });
}

/** Likeliest first, each town once. */
function guessesIn(data: DataSet, areas: AreaIndex, text: string): Guess[] {
  const { rest } = takePostcode(text);
  // A text with other numbers in it is an address.
  return (/\d/.test(rest) ? [] : readingsOf(rest))
    .flatMap((reading) => guessesFor(data, areas, reading))
    .sort((first, second) => second.likelihood - first.likelihood)
    .slice(0, 3 * MAX_MATCHES)
    .filter(({ row }, index, all) => all.findIndex((other) => other.row === row) === index);
}

export const likelyRows = (data: DataSet, areas: AreaIndex, text: string): number[] =>
  guessesIn(data, areas, text)
    .filter(({ slips }) => slips <= 1)
    .map(({ row }) => row);

export function correct(data: DataSet, areas: AreaIndex, text: string): Correction {
  const guesses = guessesIn(data, areas, text);
  const [best] = guesses;
  const rival = guesses.find(({ key }) => key !== best?.key);
  const isClear =
    best !== undefined &&
    data.townPopulation.at(best.row) >= leastPopulation(best) &&
    best.likelihood >= CLEAR_ODDS * (rival?.likelihood ?? 0);
  const shown = guesses.filter(({ key, likelihood }) =>
    isClear ? key === best.key : likelihood * SLIP_ODDS >= (best?.likelihood ?? 0),
  );
  return {
    matches: shown.slice(0, MAX_MATCHES).map(({ row }) => townMatch(data, row)),
    isClear,
    slips: best?.slips ?? 0,
  };
}
