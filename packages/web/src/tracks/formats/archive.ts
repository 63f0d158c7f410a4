import { Gunzip, Unzip, UnzipInflate, unzipSync } from 'fflate';
import { MAX_ARCHIVE_ENTRIES, MAX_UNPACKED_MEGABYTES } from '../limits.ts';
import { RefusedFile } from './contents.ts';

/** A file as the pieces that it was unpacked in. */
type Chunks = Uint8Array[];

const MAX_UNPACKED_BYTES = MAX_UNPACKED_MEGABYTES * 1e6;
/** Deflate packs up to a thousandfold, so no slice overshoots the limit by much. */
const SLICE_BYTES = 4096;
/** macOS adds a hidden twin of each file to the archives that it makes. */
const ROUTE_FILE = /(?:^|\/)[^./][^/]*\.(?:kml|gpx|tcx|geojson)$/i;

function countUpTo(limit: number): (amount: number) => void {
  let total = 0;
  return (amount) => {
    total += amount;
    if (total > limit) throw new RefusedFile('archiveTooLarge');
  };
}

/** Unpacks nothing: the archive's own directory tells most archives that are too large. */
function checkDirectory(zip: Uint8Array): void {
  const [countEntries, countBytes] = [countUpTo(MAX_ARCHIVE_ENTRIES), countUpTo(MAX_UNPACKED_BYTES)];
  unzipSync(zip, {
    filter({ originalSize }) {
      countEntries(1);
      countBytes(originalSize);
      return false;
    },
  });
}

function feed(stream: Unzip | Gunzip, bytes: Uint8Array): void {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES)
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
}

function joined(chunks: Chunks): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The route files in a KMZ or another ZIP. A directory can lie, so they are counted again as they come out. */
export function unzipRouteFiles(zip: Uint8Array): Uint8Array[] {
  checkDirectory(zip);
  const [countEntries, countBytes] = [countUpTo(MAX_ARCHIVE_ENTRIES), countUpTo(MAX_UNPACKED_BYTES)];
  const files: Chunks[] = [];
  const unzip = new Unzip((entry) => {
    countEntries(1);
    if (!ROUTE_FILE.test(entry.name)) return;
    const chunks: Chunks = [];
    files.push(chunks);
    entry.ondata = (error, chunk) => {
      if (error) throw error;
      countBytes(chunk.length);
      chunks.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  feed(unzip, zip);
  return files.map(joined);
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const countBytes = countUpTo(MAX_UNPACKED_BYTES);
  const chunks: Chunks = [];
  const stream = new Gunzip((chunk) => {
    countBytes(chunk.length);
    chunks.push(chunk);
  });
  feed(stream, bytes);
  return joined(chunks);
}
