import { fold } from './format/fold.ts';

/** More than any name with its region and country. It bounds the work that a long text can cause. */
const MAX_WORDS = 20;

/** Five digits, with or without the four that name a block. */
const US_POSTCODE = /(?<![\p{L}\p{N}])(\d{5})(?:\s*-\s*\d{4}| ?\d{4})?(?![\p{L}\p{N}])/u;

/** One way to divide a text's folded words into a name and the area that it lies in. */
export interface Reading {
  name: string[];
  area: string[];
}

const wordsOf = (text: string): string[] => fold(text).split(' ').filter(Boolean);

/** Every reading, longest name first. Commas are optional, but a name never runs past one. */
export function readingsOf(text: string): Reading[] {
  const parts = text.split(/[,，、]/).map(wordsOf);
  const words = parts.flat();
  if (words.length > MAX_WORDS) return [];
  const longest = parts.find((part) => part.length > 0)?.length ?? 0;
  const readings = Array.from({ length: longest }, (_, shorter) => ({
    name: words.slice(0, longest - shorter),
    area: words.slice(longest - shorter),
  }));
  // `Pt` is short for two words, and keys spell it as the other.
  const ports = readings.filter(({ name }) => name.length > 1 && name[0] === 'pt');
  return [...readings, ...ports.map(({ name, area }) => ({ name: name.with(0, 'port'), area }))];
}

export function takePostcode(text: string): { postcode: string | null; rest: string } {
  return { postcode: US_POSTCODE.exec(text)?.[1] ?? null, rest: text.replace(US_POSTCODE, ',') };
}
