// Searches as Photon's source says that it does: strictly, and then leniently if that finds nothing.
// Its ranking is cruder: by importance, with whole words ahead of their starts.
import { fold } from '@sweater-weather/gazetteer/format/fold';
import { slipCounter } from '@sweater-weather/gazetteer/slips';

export interface Indexed {
  /** The local name first. All are searched. */
  names: string[];
  english?: string;
  /** As `tourism=attraction`. */
  tag: string;
  at: [lat: number, lng: number];
  importance: number;
  /** Searched and shown. */
  address: { type?: string; city?: string; state?: string; country?: string; countrycode: string };
  /** The address in other languages, which is searched only. */
  context?: string;
}

const wordsOf = (text: string): string[] => fold(text).split(' ').filter(Boolean);

function isFuzzyStart(typed: string, word: string): boolean {
  const slips = typed.length > 5 ? 2 : typed.length > 2 ? 1 : 0;
  if (!word.startsWith(typed.slice(0, 2))) return false;
  const countSlips = slipCounter(typed, slips);
  return [...word].some((_, index) => countSlips(word.slice(0, index + 1)) <= slips);
}

/** How many of the words it has whole, or null if it is no hit. */
function match(place: Indexed, asked: string[], isLenient: boolean): number | null {
  const names = [...place.names, place.english ?? ''];
  const { type, ...address } = place.address;
  const inName = names.flatMap(wordsOf);
  const all = [...inName, ...wordsOf([...Object.values(address), place.context].join(' '))];
  const has = (words: string[], typed: string): boolean =>
    words.some((word) => (isLenient ? isFuzzyStart(typed, word) : word.startsWith(typed)));

  const [only = ''] = asked;
  const mayMiss = !isLenient || asked.length <= 2 ? 0 : asked.length <= 6 ? 1 : 2;
  const isHit =
    asked.length === 1
      ? has(isLenient ? inName : names.map((name) => wordsOf(name).join('')), only)
      : asked.filter((typed) => !has(all, typed)).length <= mayMiss &&
        asked.some((typed) => has(inName, typed));
  return isHit ? asked.filter((typed) => all.includes(typed)).length : null;
}

export function searchLikePhoton(places: Indexed[], text: string, language: string | null): object[] {
  const search = (isLenient: boolean): Indexed[] =>
    places
      .flatMap((place) => {
        const wholeWords = match(place, wordsOf(text), isLenient);
        return wholeWords === null ? [] : { place, score: wholeWords + place.importance };
      })
      .sort((first, second) => second.score - first.score)
      .map(({ place }) => place);
  const strict = search(false);
  return (strict.length > 0 ? strict : search(true))
    .slice(0, 10)
    .map(({ names, english, tag, at, address }) => {
      const [osm_key, osm_value] = tag.split('=');
      const name = (language === 'en' && english) || names[0];
      return {
        geometry: { coordinates: at.toReversed() },
        properties: { osm_id: at[0], osm_key, osm_value, type: 'other', name, ...address },
      };
    });
}
