import { fold } from './fold.ts';

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map([
  ['st', 'saint'],
  ['ste', 'sainte'],
  ['ft', 'fort'],
  ['mt', 'mount'],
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
