// GeoJSON converters skip Garmin's extension points, and drop what they cannot read without saying so. So libraries
// parse the XML and the archives, and the readers here pick out the few elements that hold positions.
import { evidentEncoding } from '@sweater-weather/platform/formats/evident-encoding';
import { gunzip, unzipRouteFiles } from './archive.ts';
import { type Contents, contentsOf, RefusedFile } from './contents.ts';
import { readGeoJson } from './geojson.ts';
import { readGpx } from './gpx.ts';
import { readKml } from './kml.ts';
import { readTcx } from './tcx.ts';
import { outermost, parseXml, type XmlNode } from './xml-tree.ts';

/** By the root element. Early KML has no `kml` round its content. */
const XML_READERS: Record<string, (root: XmlNode) => Partial<Contents>> = {
  gpx: readGpx,
  trainingcenterdatabase: readTcx,
  kml: readKml,
  document: readKml,
  folder: readKml,
  placemark: readKml,
};

const hasSignature = (bytes: Uint8Array, signature: string, offset = 0): boolean =>
  String.fromCharCode(...bytes.subarray(offset, offset + signature.length)) === signature;

/** Numbers are the same in every 8-bit encoding, so at worst a name is garbled. */
function decode(bytes: Uint8Array): string {
  const encoding = evidentEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  return text.includes('\uFFFD') ? new TextDecoder('windows-1252').decode(bytes) : text;
}

function readDocument(bytes: Uint8Array): Partial<Contents> {
  if (hasSignature(bytes, '.FIT', 8)) throw new RefusedFile('fitFile');
  const text = decode(bytes).trim();
  if (text === '') throw new RefusedFile('empty');
  if (/^[{/]/.test(text)) return readGeoJson(text);
  const { document, flaws } = parseXml(text);
  const roots = outermost(document, ...Object.keys(XML_READERS));
  if (roots.length === 0) throw new RefusedFile('unreadable');
  return contentsOf([...roots.flatMap((root) => XML_READERS[root.name]?.(root) ?? []), { flaws }]);
}

/** The format is told by the content, since a phone often renames what it downloads. */
export function readContents(bytes: Uint8Array): Contents {
  if (hasSignature(bytes, 'PK')) return contentsOf(unzipRouteFiles(bytes).map(readDocument));
  return contentsOf([readDocument(hasSignature(bytes, '\x1f\x8b') ? gunzip(bytes) : bytes)]);
}
