import { onGlobe, type PointReading, readCoordinates } from './read-coordinates.ts';

/** What a link points at: a point, or the text that it searches for. It is read, and never fetched. */
export type LinkReading = PointReading | { text: string };

const BARE_HOST =
  /^(?:[a-z0-9-]+\.)*(?:google(?:\.[a-z]{2,3}){1,2}|goo\.gl|g\.co|apple\.com|maps\.apple|openstreetmap\.org|osm\.org)\//i;
const SHORT_LINK =
  /^(?:(?:maps\.app\.)?goo\.gl\/|g\.co\/|share\.google\/|maps\.apple(?:\.com)?\/p\/|(?:www\.)?(?:osm|openstreetmap)\.org\/go\/)/;
const MAP_HOST = /(?:^|\.)(?:google(?:\.[a-z]{2,3}){1,2}|apple\.com|openstreetmap\.org|osm\.org)$/;
const DEGREES = String.raw`(-?\d+(?:\.\d+)?)`;

/** A pin comes before a search, and both before the middle of the view, which may be far from either. */
const PIN_IN_PATH = new RegExp(`!3d${DEGREES}!4d${DEGREES}(?!.*!3d)`);
const PLACE_PARAMETERS = ['coordinate', 'q', 'query', 'destination', 'daddr', 'address'];
const VIEW_PARAMETERS = ['ll', 'center', 'sll'];
const VIEW_IN_ADDRESS = new RegExp(String.raw`(?:/@|#map=[\d.]+/)${DEGREES}[,/]${DEGREES}`);

export const isLink = (text: string): boolean => /^(https?:\/\/|geo:)/i.test(text) || BARE_HOST.test(text);

const pointIn = (match: RegExpExecArray | null): PointReading | null =>
  match && onGlobe(Number(match[1]), Number(match[2]));

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment.replaceAll('+', ' '));
  } catch {
    return segment;
  }
}

/** `geo:0,0?q=…` is Android's way to search. */
function readGeoUri({ pathname, searchParams }: URL): LinkReading | null {
  const point = pointIn(new RegExp(`^${DEGREES}, ?${DEGREES}(?:$|[,;])`).exec(decoded(pathname)));
  const search = searchParams.get('q')?.replace(/\(.*\)$/, '');
  if (!search) return point;
  return readCoordinates(search) ?? (/^0(\.0+)?,0(\.0+)?$/.test(pathname) ? { text: search } : point);
}

function readWebLink(url: URL): LinkReading | null {
  const { pathname, searchParams, hash } = url;
  if (/\/dir\/[^/]+\/[^/@]+|^\/directions/.test(pathname) && !searchParams.has('destination'))
    return { problem: 'this link is to a whole route. Paste a link to one place.' };
  const valuesOf = (names: string[]): string[] =>
    names.flatMap((name) => searchParams.get(name)?.replace(/^loc:/, '').trim() || []);
  const [mlat, mlon] = [
    searchParams.get('mlat') ?? searchParams.get('lat'),
    searchParams.get('mlon') ?? searchParams.get('lon'),
  ];
  const inPath = /\/(?:place|search)\/([^/@]+)/.exec(pathname)?.[1];
  const places = [
    ...(mlat && mlon ? [`${mlat},${mlon}`] : []),
    ...valuesOf(PLACE_PARAMETERS),
    ...(inPath ? [decoded(inPath)] : []),
  ];

  const [given] = [...places, ...valuesOf(VIEW_PARAMETERS)].flatMap((value) => readCoordinates(value) ?? []);
  const [search] = places;
  return (
    pointIn(PIN_IN_PATH.exec(pathname)) ??
    given ??
    pointIn(VIEW_IN_ADDRESS.exec(pathname + hash)) ??
    (search ? { text: search } : null)
  );
}

export function readMapLink(text: string): LinkReading {
  const url = URL.parse(BARE_HOST.test(text) ? `https://${text}` : text);
  if (url && SHORT_LINK.test(url.host + url.pathname))
    return {
      problem: 'a short link does not hold its place. Open it, and paste the long link from the address bar.',
    };
  const reading =
    url &&
    (url.protocol === 'geo:' ? readGeoUri(url) : MAP_HOST.test(url.hostname) ? readWebLink(url) : null);
  return (
    reading ?? {
      problem: 'this link holds no place. Paste a Google, Apple or OpenStreetMap link that has coordinates.',
    }
  );
}
