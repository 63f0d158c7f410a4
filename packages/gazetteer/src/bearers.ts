import { rowsBetween } from './binary-search.ts';
import type { DataSet } from './data-set.ts';
import { NAME_KIND } from './format/layout.ts';
import { nameKey } from './format/name-key.ts';
import { areaOfTown } from './towns.ts';

/** Against a place's own name, a translation counts for this share of its city's size: Brunswick is not Braunschweig. */
export const TRANSLATION_SHARE = 0.1;

/** A place of this size keeps its own name against any translation: Canton is not Guangzhou. */
const KEEPS_NAME_POPULATION = 50_000;

/** Only a place of this size can take a US town's name: Cleves is in Ohio, although it is French for Kleve. */
const LARGE_CITY_POPULATION = 100_000;

/** A town, or an area by its chief town, that has some name. */
export interface Bearer {
  row: number;
  /** Its population, or that of a town that it ranks with. */
  size: number;
  /** The name is only what German, Spanish or French calls it. */
  isTranslated: boolean;
}

/** The towns that have a name with this key, largest first. */
export function bearersOf(data: DataSet, key: string): Bearer[] {
  const { start, end } = rowsBetween(data.key, key, key);
  return Array.from({ length: end - start }, (_, offset) => {
    const row = data.keyTown.at(start + offset);
    const isTranslated = data.keyKind.at(start + offset) === NAME_KIND.translation;
    return { row, size: data.townPopulation.at(row), isTranslated };
  });
}

/** `Londres, Ontario`: only the best-known London has the translation, but it is used for them all. */
export const namesakesOfTranslated = (data: DataSet, bearers: Bearer[]): Bearer[] =>
  bearers
    .filter(({ isTranslated }) => isTranslated)
    .slice(0, 1)
    .flatMap(({ row }) => bearersOf(data, nameKey(data.townName.at(row))))
    .map((namesake) => ({ ...namesake, isTranslated: true }));

/** Where the product is mostly used, so that even a small town is often meant. */
function isNearUsers(data: DataSet, row: number): boolean {
  const zone = data.zones.at(data.townZone.at(row));
  return /^(US|CA)$/.test(areaOfTown(data, row).countryCode) || /^(Europe|Atlantic)\//.test(zone);
}

/** The size that a bearer counts for beside the others: less, if its name is a translation and another's own. */
export function sizeAmong(data: DataSet, { row, size, isTranslated }: Bearer, bearers: Bearer[]): number {
  if (!isTranslated) return size;
  const owners = bearers.filter((other) => !other.isTranslated);
  const nearOwners = owners.filter((owner) => isNearUsers(data, owner.row));
  const isNear = isNearUsers(data, row);
  // `Florencia` is Florence, although Colombia's is over a third of its size.
  const rivals = isNear ? nearOwners : owners;
  if (rivals.length === 0) return size;

  const share = !isNear && nearOwners.length > 0 ? TRANSLATION_SHARE / 2 : TRANSLATION_SHARE;
  const keepsName = (owner: Bearer): boolean =>
    owner.size >= KEEPS_NAME_POPULATION ||
    (owner.size > 0 && size < LARGE_CITY_POPULATION && areaOfTown(data, owner.row).countryCode === 'US');
  const keeper = Math.max(0, ...rivals.filter(keepsName).map((owner) => owner.size));
  return Math.min(size * share, keeper > 0 ? keeper / 2 : Infinity);
}
