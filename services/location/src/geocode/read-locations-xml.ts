import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { LocationObject } from '@sweater-weather/contracts/place';
import { type ApiError, apiError } from '@sweater-weather/platform/runtime/errors';

const FIELD_NAMES = new Map(
  [...Object.keys(LocationObject.properties), 'lat', 'lng'].map((name) => [name.toLowerCase(), name]),
);
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)$/;

const refusal = (detail: string): ApiError => apiError(400, 'malformed_xml', detail);

const MAX_DEPTH = 16;
const tooDeep = (): ApiError =>
  refusal(`The XML is nested too deeply: at most ${MAX_DEPTH} levels are allowed.`);

/** Neither a namespace prefix nor letter case changes what an element means. */
const nameOf = ({ name }: { name: string }): string => name.replace(/^.*:/, '').toLowerCase();

const childrenOf = (parent: XmlElement): XmlElement[] =>
  parent.children.filter((node) => node instanceof XmlElement);

const isTooDeep = (element: XmlElement, depth = 1): boolean =>
  depth > MAX_DEPTH || childrenOf(element).some((child) => isTooDeep(child, depth + 1));

/** The fields in an element's attributes and children. Unknown ones are passed over, as they are in JSON. */
function fieldsOf(parent: XmlElement): Record<string, unknown> {
  const members = [
    ...Object.entries(parent.attributes).map(([name, text]) => ({ name, text })),
    ...childrenOf(parent),
  ];
  const fields: Record<string, unknown> = {};
  for (const member of members) {
    const name = FIELD_NAMES.get(nameOf(member));
    if (!name) continue;
    const text = member.text.trim();
    const isCoordinate = (name === 'lat' || name === 'lng') && NUMBER.test(text);
    const value =
      name === 'latLng' && member instanceof XmlElement
        ? fieldsOf(member)
        : isCoordinate
          ? Number(text)
          : text;
    // A field given twice becomes a list, for which its entry is then refused.
    fields[name] = name in fields ? [fields[name], value] : value;
  }
  return fields;
}

function parseRoot(text: string): XmlElement | null {
  try {
    return parseXml(text.trimStart()).root;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    throw error instanceof XmlError
      ? refusal(`The body is not well-formed XML: ${error.message.split('\n')[0]}.`)
      : error;
  }
}

/** Reads `<locations><location>…` into the same body that JSON would give. */
export function readLocationsXml(text: string): { locations: unknown[] } {
  if (/<!DOCTYPE/i.test(text)) throw refusal('A DTD is not allowed. Remove the <!DOCTYPE> declaration.');

  const root = parseRoot(text);
  if (root && isTooDeep(root)) throw tooDeep();
  const entries = root && (nameOf(root) === 'locations' ? childrenOf(root) : [root]);
  if (!entries?.every((entry) => nameOf(entry) === 'location')) {
    throw refusal(
      'The XML must be one <location>, or one <locations> element that holds only <location> elements.',
    );
  }
  return {
    locations: entries.map(
      (entry) => (childrenOf(entry).length === 0 && entry.text.trim()) || fieldsOf(entry),
    ),
  };
}
