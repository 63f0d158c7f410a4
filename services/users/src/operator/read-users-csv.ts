import { SetupError } from '@sweater-weather/platform/runtime/errors';
import { CsvError, parse } from 'csv-parse/sync';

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

function parseRecords(
  text: string,
  delimiter: string,
  firstLine: number,
): { record: string[]; info: { lines: number } }[] {
  try {
    const options = { delimiter, info: true, relax_column_count: true, relax_quotes: true, trim: true };
    return parse(text, options) as unknown as ReturnType<typeof parseRecords>;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // The parser's own message quotes the cell, which may be a digest or a key.
    throw new SetupError(
      `The file is not valid CSV: check the quotes on or before line ${Number(error.lines) + firstLine - 1}.`,
    );
  }
}

export function readUsersCsv(text: string): UserRow[] {
  const lines = text.split(/\r\n?|\n/);
  const { index, delimiter, columns } = findHeader(lines);
  const twice = ['email', 'passworddigest', 'apikey'].find(
    (name) => columns.indexOf(name) !== columns.lastIndexOf(name),
  );
  if (twice)
    throw new SetupError(`The header on line ${index + 1} has one of its columns twice. Remove one.`);

  const firstLine = index + 2;
  return parseRecords(lines.slice(index + 1).join('\n'), delimiter, firstLine)
    .filter(({ record }) => record.some((cell) => cell.trim() !== ''))
    .map(({ record, info }) => {
      const cell = (name: string): string => record[columns.indexOf(name)]?.trim() ?? '';
      return {
        line: info.lines + firstLine - 1,
        email: cell('email'),
        passwordDigest: cell('passworddigest'),
        apiKey: NO_VALUE.test(cell('apikey')) ? undefined : cell('apikey'),
        hasExtraCells: record.slice(columns.length).some(Boolean),
      };
    });
}
