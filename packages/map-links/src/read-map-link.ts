import { readAppleLink } from './apple.ts';
import { readBingLink } from './bing.ts';
import { readGeoUri } from './geo-uri.ts';
import { readGoogleLink } from './google.ts';
import { decoded, isGiven, isNamed, placeIn } from './link-text.ts';
import type { LinkParts, MapLink } from './map-link.ts';
import { readOpenStreetMapLink } from './open-street-map.ts';
import { readWazeLink } from './waze.ts';

const readPlusCodeLink = ({ pathname }: URL): LinkParts => ({
  places: [placeIn(decoded(pathname.slice(1).replace('+', '%2B')))],
});

/** Each map, by its site and by the schemes of its app. */
const MAPS: { site?: RegExp; schemes: string[]; read(url: URL): LinkParts }[] = [
  {
    site: /(?:^|\.)google(?:\.[a-z]{2,3}){1,2}$/,
    schemes: ['comgooglemaps:', 'google.navigation:'],
    read: readGoogleLink,
  },
  { site: /(?:^|\.)apple\.com$|^maps\.apple$/, schemes: ['maps:'], read: readAppleLink },
  { site: /(?:^|\.)(?:openstreetmap\.(?:org|de)|osm\.org)$/, schemes: [], read: readOpenStreetMapLink },
  { site: /(?:^|\.)waze\.com$/, schemes: ['waze:'], read: readWazeLink },
  { site: /(?:^|\.)bing\.com$/, schemes: ['bingmaps:'], read: readBingLink },
  { site: /^plus\.codes$/, schemes: [], read: readPlusCodeLink },
  { schemes: ['geo:'], read: readGeoUri },
];

const SHORTENER =
  /^(?:[\w-]+\.)*(?:goo\.gl|g\.co|g\.page|share\.google|apple\.co|binged\.it|sl\.bing\.net|bit\.ly|tinyurl\.com|t\.co|ow\.ly|is\.gd)\//;
const SHORT_PATH = /^maps\.apple(?:\.com)?\/[a-z]\/|^(?:www\.)?(?:osm|openstreetmap)\.org\/go\//;

const isShortened = ({ hostname, pathname }: URL): boolean =>
  [SHORTENER, SHORT_PATH].some((pattern) => pattern.test(hostname + pathname));

const mapOf = ({ hostname, protocol }: URL): (typeof MAPS)[number] | undefined =>
  MAPS.find(({ site, schemes }) =>
    /^https?:/.test(protocol) ? site?.test(hostname) : schemes.includes(protocol),
  );

function parseUrl(text: string): URL | undefined {
  try {
    // Links that were copied out of a page or a mail keep its escapes.
    return new URL(text.replaceAll('&amp;', '&').replace(/^google\.navigation:\??/, 'google.navigation:?'));
  } catch {
    return undefined;
  }
}

/** The link that a text is, or that ends the sentence which an app's "Share" writes. */
function linkIn(text: string): string | undefined {
  const scheme = /^[a-z.]+:(?=\S| [-\d])/i.exec(text)?.[0].toLowerCase() ?? '';
  if (/^https?:\/\//i.test(text) || MAPS.some(({ schemes }) => schemes.includes(scheme))) return text;
  const bare = /^[\w.-]+[/?]/.test(text) ? parseUrl(`https://${text}`) : undefined;
  if (bare && (mapOf(bare) || isShortened(bare))) return bare.href;
  return /https?:\/\/[^\s<>"]+/i.exec(text)?.[0];
}

/** Google's consent page and its redirects carry the real link in a parameter. */
function unwrapped(url: URL): URL {
  const inner = url.searchParams.get(url.pathname === '/url' ? 'q' : 'continue');
  return (mapOf(url)?.read === readGoogleLink && parseUrl(inner ?? '')) || url;
}

function meaningOf({ places, avoid = [], view, isCloseUp = false }: LinkParts): MapLink {
  const [first, second] = places.filter(isGiven);
  if (second && places.some(isNamed)) return { kind: 'route', places, avoid };
  if (first && isNamed(first)) return { kind: 'place', location: first.location, view, isCloseUp };
  return view ? { kind: 'view', view, hasId: first !== undefined } : { kind: 'noPlace' };
}

/** What a link to a map means, or null for a text that holds no link. Nothing is fetched. */
export function readMapLink(text: string): MapLink | null {
  const link = linkIn(text.trim());
  if (link === undefined) return null;
  const outer = parseUrl(link);
  if (!outer) return { kind: 'noPlace' };
  const url = unwrapped(outer);
  if (isShortened(url)) return { kind: 'shortened' };
  return meaningOf(mapOf(url)?.read(url) ?? { places: [] });
}
