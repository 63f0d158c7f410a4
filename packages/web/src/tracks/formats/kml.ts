import { type Contents, contentsOf, readPoint, type Segment } from './contents.ts';
import { readKmlCoordinates } from './kml-coordinates.ts';
import { childText, descendants, firstTime, outermost, type XmlNode } from './xml-tree.ts';

type Drawn = Segment & { isGuess: boolean };

/** A `gx:Track` leaves a `coord` empty for a time at which it has no position. */
function readRecording(track: XmlNode): Drawn {
  const points = descendants(track, 'coord')
    .filter(({ text }) => text.trim() !== '')
    .map(({ text }) => {
      const [lng, lat] = /\S\s+\S/.test(text) ? text.trim().split(/,?\s+/, 2) : text.split(',', 2);
      return readPoint(lat, lng);
    });
  return { points, startedAt: firstTime(track, 'when'), isGuess: false };
}

function readGeometry(geometry: XmlNode): Drawn {
  if (geometry.name === 'track') return readRecording(geometry);
  const lists = descendants(geometry, 'coordinates').map(({ text }) => text);
  return { ...readKmlCoordinates(lists.join(' ')), startedAt: Number.NaN };
}

function readPlacemark(placemark: XmlNode): Partial<Contents> {
  const geometries = outermost(placemark, 'linestring', 'linearring', 'track', 'point', 'polygon');
  const named = (...names: string[]): XmlNode[] => geometries.filter(({ name }) => names.includes(name));
  const segments = named('linestring', 'linearring', 'track').map(readGeometry);
  return {
    lines: segments.length > 0 ? [{ name: childText(placemark, 'name'), kind: 'track', segments }] : [],
    marks: named('point').flatMap((point) => readGeometry(point).points),
    areaCount: named('polygon').length,
    flaws: segments.some(({ isGuess }) => isGuess) ? ['repaired'] : [],
  };
}

/** A network link names another file, which is never fetched. Those inside the same archive are read anyway. */
export function readKml(kml: XmlNode): Partial<Contents> {
  const placemarks = outermost(kml, 'placemark');
  const linksElsewhere = outermost(kml, 'networklink')
    .flatMap((link) => outermost(link, 'href'))
    .some(({ text }) => text.includes('://'));
  return contentsOf([
    ...(placemarks.length > 0 ? placemarks : [kml]).map(readPlacemark),
    { flaws: linksElsewhere ? ['linksElsewhere'] : [] },
  ]);
}
