/** Markup that is already safe, unlike a string, which is always taken for text. */
export interface XmlElement {
  markup: string;
}

type Child = XmlElement | string | number | null;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write these at all.
const UNWRITABLE = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escapeText(text: string | number): string {
  return String(text)
    .replace(UNWRITABLE, '')
    .replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

export function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: Child[]
): XmlElement {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(value)}"`);
  const content = children.map((child) =>
    typeof child === 'object' ? (child?.markup ?? '') : escapeText(child),
  );
  return { markup: `<${name}${pairs.join('')}>${content.join('')}</${name}>` };
}

/** One element for each field that has a value. */
export function fieldElements(fields: Record<string, string | number | null>): XmlElement[] {
  return Object.entries(fields).flatMap(([name, value]) => (value === null ? [] : element(name, {}, value)));
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.markup}\n`;
}
