import { fold } from '@sweater-weather/gazetteer/format/fold';
import { distance } from 'fastest-levenshtein';

const LETTERS_PER_TYPO = 4;

/**
 * Photon forgives typos so readily that nonsense can match something. This asks that `some` or `every` word
 * before the text's first comma is close to one of the names. Short words and other scripts are not judged.
 */
export function resembles(text: string, names: string, needed: 'some' | 'every'): boolean {
  const asked = fold(text.split(',')[0] ?? '')
    .split(' ')
    .filter((word) => /^[a-z]{3,}$/.test(word));
  const known = fold(names).split(' ');
  const isKnown = (word: string): boolean =>
    known.some((name) => name.startsWith(word) || distance(word, name) <= word.length / LETTERS_PER_TYPO);
  return asked.length === 0 || asked[needed](isKnown);
}
