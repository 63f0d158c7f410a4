import { bestOf, decoded, idIf, isNamed, placeAt, placeIn, pointIn } from './link-text.ts';
import type { LinkedPlace, LinkParts } from './map-link.ts';

/** `adr.<address>`, or `pos.<lat>_<lng>_<address>_<name>`, whose texts are escaped a second time. */
function readEntry(entry: string): LinkedPlace {
  const [, type, value = ''] = /^(?:([a-z]+)\.)?(.*)$/s.exec(entry) ?? [];
  const [first = '', , ...labels] = value.split('_');
  return type === 'adr'
    ? placeIn(decoded(first))
    : placeAt(pointIn(value), decoded(labels.find(Boolean) ?? ''));
}

export function readBingLink({ pathname, protocol, searchParams: query }: URL): LinkParts {
  if (protocol !== 'bingmaps:' && !/^\/maps/i.test(pathname)) return { places: [] };
  const entriesOf = (name: string): LinkedPlace[] => query.get(name)?.split('~').map(readEntry) ?? [];
  const view = pointIn(query.get('cp'));
  const route = entriesOf('rtp');
  if (route.some(isNamed)) return { places: route, view };
  const searches = ['where1', 'where', 'q'].map((name) => placeIn(query.get(name)));
  const pins = ['sp', 'ppois', 'collection'].flatMap(entriesOf);
  return { places: [bestOf(...pins, ...searches, idIf(query.has('osid') || query.has('ss')))], view };
}
