import { Parser } from 'htmlparser2';
import { MAX_XML_DEPTH, MAX_XML_ELEMENTS } from '../limits.ts';
import { type Flaw, RefusedFile } from './contents.ts';

/** Names are in lower case and have no prefix, since programs differ on both. */
export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
  text: string;
}

/** A file that breaks off may do so in the middle of a number. */
function upToLastWholeValue(xml: string): string {
  const lastBreak = Math.max(...['>', ',', ' ', '\n'].map((mark) => xml.lastIndexOf(mark)));
  return xml.slice(0, lastBreak + 1);
}

/** The browser's own parser gives up at a bare `&` or an undeclared prefix, which real files often have. */
export function parseXml(xml: string): { document: XmlNode; flaws: Flaw[] } {
  const document: XmlNode = { name: '', attributes: {}, children: [], text: '' };
  const open = [document];
  const flaws = new Set<Flaw>();
  let elementCount = 0;
  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        if (open.length > MAX_XML_DEPTH) throw new RefusedFile('unreadable');
        if (++elementCount > MAX_XML_ELEMENTS) throw new RefusedFile('tooManyPoints');
        const node = { name: tag.slice(tag.indexOf(':') + 1), attributes, children: [], text: '' };
        open.at(-1)?.children.push(node);
        open.push(node);
      },
      ontext(text) {
        (open.at(-1) ?? document).text += text;
      },
      onclosetag(_tag, isImplied) {
        const node = open.pop();
        // The end of an empty `<tag/>` counts as implied too.
        if (isImplied && (node?.text || node?.children.length)) flaws.add('repaired');
      },
    },
    { xmlMode: true, lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.write(upToLastWholeValue(xml));
  const isCutOff = open.length > 1;
  const flawsBeforeEnd = [...flaws];
  parser.end();
  return { document, flaws: isCutOff ? [...flawsBeforeEnd, 'cutOff'] : flawsBeforeEnd };
}

function collect(node: XmlNode, names: string[], looksInside: boolean, found: XmlNode[]): XmlNode[] {
  for (const child of node.children) {
    const isMatch = names.includes(child.name);
    if (isMatch) found.push(child);
    if (!isMatch || looksInside) collect(child, names, looksInside, found);
  }
  return found;
}

/** The elements of those names at any depth, in the file's order, but none that lies inside another. */
export const outermost = (node: XmlNode, ...names: string[]): XmlNode[] => collect(node, names, false, []);

/** The same with those inside, where a point whose end tag is missing has swallowed the next. */
export const descendants = (node: XmlNode, ...names: string[]): XmlNode[] => collect(node, names, true, []);

export const childText = (node: XmlNode, name: string): string =>
  node.children.find((child) => child.name === name)?.text.trim() ?? '';

export const firstTime = (node: XmlNode, name: string): number =>
  Date.parse(outermost(node, name)[0]?.text.trim() ?? '');
