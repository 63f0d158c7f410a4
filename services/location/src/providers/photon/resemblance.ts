import { fold } from '@sweater-weather/gazetteer/format/fold';
import { nameKey, spellOut } from '@sweater-weather/gazetteer/format/name-key';
import { slipCounter } from '@sweater-weather/gazetteer/slips';
import type { Area, Gazetteer, Match } from '@sweater-weather/gazetteer/types';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import type { Candidate } from '../../places/candidate.ts';

/** A hit, with the names that Photon showed of it. */
export interface Hit {
  candidate: Candidate;
  name: string;
  address: string;
}

export interface Word {
  text: string;
  /** It comes before the first comma. */
  isOfName: boolean;
  /** The towns and areas that it names, alone or with the words beside it: `USA`, `Nueva York`. */
  places: (Area | Match)[];
}

export interface Typed {
  /** Without articles, numbers and words of under three letters. */
  words: Word[];
  /** With them. */
  wordCount: number;
}

const LETTERS_PER_TYPO = 4;
const MAX_WORDS_IN_PLACE = 4;
const SAME_TOWN_METRES = 30_000;
const ARTICLES = /^(the|les|los|las|der|die|das|del)$/;

/** Every run of a few words that has the word at this index. */
function phrasesAround(words: string[], index: number): string[] {
  const phrases: string[] = [];
  for (let start = Math.max(0, index + 1 - MAX_WORDS_IN_PLACE); start <= index; start++) {
    const last = Math.min(words.length, start + MAX_WORDS_IN_PLACE);
    for (let end = index + 1; end <= last; end++) phrases.push(words.slice(start, end).join(' '));
  }
  return phrases;
}

export function readTyped(text: string, gazetteer: Gazetteer): Typed {
  const placesNamed = (phrase: string): (Area | Match)[] => [
    ...gazetteer.areasNamed(phrase),
    ...gazetteer.regionsShortenedTo(phrase),
    ...gazetteer.find(phrase).filter(({ kind }) => kind === 'city'),
  ];
  const parts = text.split(',').map((part) => fold(part).split(' ').filter(Boolean));
  const words = parts.flatMap((part, partIndex) =>
    part.flatMap((word, index) =>
      /^\p{L}{3,}$/u.test(word) && !ARTICLES.test(word)
        ? { text: word, isOfName: partIndex === 0, places: phrasesAround(part, index).flatMap(placesNamed) }
        : [],
    ),
  );
  return { words, wordCount: parts.flat().length };
}

export const wordsIn = (names: string): string[] => `${fold(names)} ${nameKey(names)}`.split(' ');

export const isStreet = ({ candidate }: Hit): boolean =>
  candidate.quality === 'street' || candidate.quality === 'address';

/** Whether a word says where the hit is, in any language that the gazetteer has. */
export function locates({ places }: Word, { candidate }: Hit): boolean {
  return places.some((place) => {
    if ('lat' in place) return distanceMetres(place, candidate) < SAME_TOWN_METRES;
    // Only in the US do Photon and the gazetteer spell regions alike.
    const isOtherState =
      place.countryCode === 'US' && place.regionName !== null && place.regionName !== candidate.regionName;
    return place.countryCode === candidate.countryCode && !isOtherState;
  });
}

/** The words that neither say where a hit is, nor are like any word that it shows. */
export function wordsMissing(
  words: Word[],
  hit: Hit,
  isLike: (typed: string, shown: string) => boolean,
): Word[] {
  const shown = wordsIn(`${hit.name} ${hit.address}`);
  const isShown = (typed: string): boolean => shown.some((each) => isLike(typed, each));
  return words.filter((word) => !isShown(word.text) && !isShown(spellOut(word.text)) && !locates(word, hit));
}

function isClose(typed: string, shown: string): boolean {
  const slips = Math.floor(typed.length / LETTERS_PER_TYPO);
  return shown.startsWith(typed) || slipCounter(typed, slips)(shown) <= slips;
}

/**
 * Photon forgives typos so readily that nonsense can match something. This asks that every word before the text's
 * first comma, or for a street some word, is close to one that the hit shows. Other scripts are not judged.
 */
export function resembles({ words }: Typed, hit: Hit): boolean {
  const asked = words.filter(({ text, isOfName }) => isOfName && /^[a-z]+$/.test(text));
  const missing = wordsMissing(asked, hit, isClose);
  return missing.length === 0 || (isStreet(hit) && missing.length < asked.length);
}

/** A street is not judged, since its words are so often shortened. */
export const isNamedAsTyped = ({ words }: Typed, hit: Hit): boolean =>
  isStreet(hit) || wordsMissing(words, hit, (typed, shown) => typed === shown).length === 0;
