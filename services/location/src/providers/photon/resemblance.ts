import { fold } from '@sweater-weather/gazetteer/format/fold';
import { nameKey } from '@sweater-weather/gazetteer/format/name-key';
import { distance } from 'fastest-levenshtein';

const LETTERS_PER_TYPO = 4;
const MIN_MAIN_WORD_LETTERS = 5;
const ARTICLES = /^(the|les|los|las|der|die|das|del)$/;

const wordsAsked = (text: string): string[] =>
  nameKey(text.split(',')[0] ?? '')
    .split(' ')
    .filter((word) => /^[a-z]{3,}$/.test(word) && !ARTICLES.test(word));

export function sharesLongestWord(text: string, name: string): boolean {
  const [longest = ''] = wordsAsked(text).sort((first, second) => second.length - first.length);
  return longest.length >= MIN_MAIN_WORD_LETTERS && fold(name).split(' ').includes(longest);
}

/**
 * Photon forgives typos so readily that nonsense can match something. This asks that `some` or `every` word
 * before the text's first comma is close to one of the names. Short words and other scripts are not judged.
 */
export function resembles(text: string, names: string, needed: 'some' | 'every'): boolean {
  const asked = wordsAsked(text);
  const known = [fold(names), nameKey(names)].join(' ').split(' ');
  const isKnown = (word: string): boolean =>
    known.some((name) => name.startsWith(word) || distance(word, name) <= word.length / LETTERS_PER_TYPO);
  return asked.length === 0 || asked[needed](isKnown);
}
