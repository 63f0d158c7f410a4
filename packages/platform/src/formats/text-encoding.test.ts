import t from 'tap';
import { decodeText } from './text-encoding.ts';

const TEXT = '{"city":"São Paulo"}';

t.test('reads UTF-8 and UTF-16, marked or not, alike', async (t) => {
  for (const text of [TEXT, `\uFEFF${TEXT}`]) {
    t.equal(decodeText(Buffer.from(text)), TEXT);
    t.equal(decodeText(Buffer.from(text, 'utf16le')), TEXT);
    t.equal(decodeText(Buffer.from(text, 'utf16le').swap16()), TEXT);
  }
});

t.test('reads a code page that is declared, and never guesses one', async (t) => {
  t.equal(decodeText(Buffer.from(TEXT, 'latin1'), 'iso-8859-1'), TEXT);
  t.throws(() => decodeText(Buffer.from(TEXT, 'latin1')), /UTF-8 encoding/);
  t.throws(() => decodeText(Buffer.from(TEXT), 'no-such-charset'), /UTF-8 encoding/);
  t.throws(() => decodeText(Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0])), /UTF-8 encoding/);
});
