/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ə: 'a',
  ς: 'σ',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

const PLAIN_WORDS = /^[a-z]+(?: [a-z]+)*$/i;
// In other scripts a mark makes another letter: パリ is Paris and バリ is Bali.
const ACCENTS = /(?<=[\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu;
const APOSTROPHES = /['`´‘’ʻʼʽʾʿ]/g;
const DOTTED_INITIALS = /(?<![\p{L}\p{N}])\p{L}(?:\.\p{L}(?!\p{L}))+/gu;
// A number keeps its sign and decimal point, so that different coordinates get different keys.
const WORD = /(?:(?<![\p{L}\p{M}\p{N}])-(?=\d))?(?:[\p{L}\p{M}\p{N}]|(?<=\d)\.(?=\d))+/gu;

/** The key by which texts are compared: lower-case words without accents or punctuation, one space apart. */
export function fold(text: string): string {
  // Most names need none of the slow steps below.
  if (PLAIN_WORDS.test(text)) return text.toLowerCase();
  const plain = text
    .replace(APOSTROPHES, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .normalize('NFC')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(DOTTED_INITIALS, (initials) => initials.replaceAll('.', ''))
    .replaceAll('&', ' and ');
  return plain.match(WORD)?.join(' ') ?? '';
}
