import { apiError } from '../runtime/errors.ts';
import { evidentEncoding } from './evident-encoding.ts';

function strictly(encoding: string, decode: () => string): string {
  try {
    const text = decode();
    // UTF-32 decodes as UTF-16 without an error, but leaves a NUL after each character.
    if (!(encoding.startsWith('utf-16') && text.includes('\0'))) return text;
  } catch {
    // Either the encoding is unknown or the bytes are not in it; both get the same error.
  }
  throw apiError(
    400,
    'bad_encoding',
    `The text cannot be read as ${encoding}. Save or send it in the UTF-8 encoding.`,
  );
}

/** Decodes a user's bytes strictly: it never guesses a code page, and never substitutes a character. */
export function decodeText(bytes: Uint8Array, declaredEncoding = 'utf-8'): string {
  const encoding = evidentEncoding(bytes) ?? declaredEncoding;
  return strictly(encoding, () => new TextDecoder(encoding, { fatal: true }).decode(bytes));
}

/** The same for a file too large to hold, chunk by chunk. */
export async function* decodeChunks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of chunks) {
    decoder ??= new TextDecoder(evidentEncoding(bytes) ?? 'utf-8', { fatal: true });
    const current = decoder;
    yield strictly(current.encoding, () => current.decode(bytes, { stream: true }));
  }
  yield strictly(decoder?.encoding ?? 'utf-8', () => decoder?.decode() ?? '');
}
