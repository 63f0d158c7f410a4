import { pipeline, Readable } from 'node:stream';
import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { CsvError, parse } from 'csv-parse';

export interface UserRow {
  line: number;
  email: string;
  passwordDigest: string;
  apiKey: string | undefined;
  /** Cells beyond the header mean that the columns have slipped. */
  hasExtraCells: boolean;
}

const DELIMITERS = [',', ';', '\t', '|'];
const HEADER_SEARCH_LINES = 20;
const MAX_ROW_CHARACTERS = 4_000_000;
/** How database exports write a missing value. */
const NO_VALUE = /^(|null|nil|\\N)$/i;

/** `Password Digest` and `password_digest` are the same column. */
const columnName = (cell: string): string => cell.toLowerCase().replace(/[^a-z]/g, '');

/** A spreadsheet may put a title above the header, and its own delimiter between the cells. */
function findHeader(lines: string[]): { index: number; delimiter: string; columns: string[] } {
  for (const [index, line] of lines.slice(0, HEADER_SEARCH_LINES).entries()) {
    for (const delimiter of DELIMITERS) {
      const columns = line.split(delimiter).map(columnName);
      if (columns.includes('email') && columns.includes('passworddigest'))
        return { index, delimiter, columns };
    }
  }
  throw new SetupError(
    'The file needs a header row with the columns email and password_digest, and optionally api_key.',
  );
}

/** A text's chunks with every kind of line end as `\n`. */
async function* withPlainLineEnds(
  chunks: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string, void> {
  let endedInReturn = false;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    yield (endedInReturn ? chunk.replace(/^\n/, '') : chunk).replace(/\r\n?/g, '\n');
    endedInReturn = chunk.endsWith('\r');
  }
}

async function readFirstLines(chunks: AsyncGenerator<string, void>): Promise<string[]> {
  let text = '';
  while (text.length < MAX_ROW_CHARACTERS && text.split('\n').length <= HEADER_SEARCH_LINES) {
    const { done, value } = await chunks.next();
    if (done) break;
    text += value;
  }
  return text.split('\n');
}

/** Reads a CSV as it comes, holding only a little of it at a time. */
export async function* readUsersCsv(text: AsyncIterable<string> | Iterable<string>): AsyncGenerator<UserRow> {
  const chunks = withPlainLineEnds(text);
  const lines = await readFirstLines(chunks);
  const { index, delimiter, columns } = findHeader(lines);
  const twice = ['email', 'passworddigest', 'apikey'].find(
    (name) => columns.indexOf(name) !== columns.lastIndexOf(name),
  );
  if (twice)
    throw new SetupError(`The header on line ${index + 1} has one of its columns twice. Remove one.`);

  async function* afterHeader(): AsyncGenerator<string> {
    yield lines.slice(index + 1).join('\n');
    yield* chunks;
  }
  const parser = parse({
    delimiter,
    info: true,
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    max_record_size: MAX_ROW_CHARACTERS,
  });
  // A failure of either stream ends the loop below with its error.
  const records: AsyncIterable<{ record: string[]; info: { lines: number } }> = pipeline(
    Readable.from(afterHeader()),
    parser,
    () => undefined,
  );
  try {
    for await (const { record, info } of records) {
      if (record.every((cell) => cell.trim() === '')) continue;
      const cell = (name: string): string => record[columns.indexOf(name)]?.trim() ?? '';
      yield {
        line: info.lines + index + 1,
        email: cell('email'),
        passwordDigest: cell('passworddigest'),
        apiKey: NO_VALUE.test(cell('apikey')) ? undefined : cell('apikey'),
        hasExtraCells: record.slice(columns.length).some(Boolean),
      };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own message quotes the cell, which may be a digest or a key.
    throw new SetupError(
      `The file is not valid CSV: check the quotes on or before line ${Number(error.lines) + index + 1}.`,
    );
  }
}
