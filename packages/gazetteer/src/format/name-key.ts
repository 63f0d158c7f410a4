import { fold } from './fold.ts';

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['st', 'saint'],
  ['ste', 'sainte'],
  ['ft', 'fort'],
  ['mt', 'mount'],
  ['n', 'north'],
  ['s', 'south'],
  ['e', 'east'],
  ['w', 'west'],
  ['bch', 'beach'],
  ['ctr', 'center'],
  ['cty', 'city'],
  ['fls', 'falls'],
  ['gdns', 'gardens'],
  ['hbr', 'harbor'],
  ['hgts', 'heights'],
  ['hts', 'heights'],
  ['jct', 'junction'],
  ['lk', 'lake'],
  ['mtn', 'mountain'],
  ['pk', 'park'],
  ['pt', 'point'],
  ['spg', 'spring'],
  ['spgs', 'springs'],
  ['sprgs', 'springs'],
  ['sta', 'santa'],
  ['sto', 'santo'],
  ['vly', 'valley'],
]);

export const spellOut = (word: string): string => ABBREVIATIONS.get(word) ?? word;

/** The key of a name that is already folded. A lone word is left as it is, since `MT` is Montana. */
export function keyOfWords(words: string[]): string {
  return (words.length > 1 ? words.map(spellOut) : words).join(' ');
}

/** The key under which a name is indexed, the same for `St. Louis` and `Saint Louis`. */
export function nameKey(name: string): string {
  return keyOfWords(fold(name).split(' '));
}

export const withoutSpaces = (key: string): string => key.replaceAll(' ', '');

/** A bit for each of the letters a to z that a key has. */
export function lettersIn(key: string): number {
  let letters = 0;
  for (const letter of key.match(/[a-z]/g) ?? []) letters |= 1 << (letter.charCodeAt(0) - 97);
  return letters;
}
