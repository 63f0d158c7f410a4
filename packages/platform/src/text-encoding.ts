import { apiError } from './errors.ts';

/** The encoding that the first bytes give away: a byte-order mark, or the zero half of a UTF-16 letter. */
function evidentEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== undefined)) return 'utf-16be';
  return undefined;
}

/** Reads bytes that a user brought as text. It never guesses a code page, and never replaces a letter. */
export function decodeText(bytes: Uint8Array, declaredEncoding = 'utf-8'): string {
  const encoding = evidentEncoding(bytes) ?? declaredEncoding;
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    // UTF-32 passes for UTF-16 with a zero after each letter.
    if (!(encoding.startsWith('utf-16') && text.includes('\0'))) return text;
  } catch {
    // Either the encoding is unknown or the bytes are not in it; the cure is the same.
  }
  throw apiError(
    400,
    'bad_encoding',
    `The text cannot be read as ${encoding}. Save or send it in the UTF-8 encoding.`,
  );
}
