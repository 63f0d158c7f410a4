import polyline from '@mapbox/polyline';
import { getStaticMap } from '@sweater-weather/contracts/public/static-map';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { sunAt } from '@sweater-weather/geo/sun';
import { conditionsAt } from '../hazards/conditions.ts';
import { alongTrack, distancesAlong, endOfTrack } from '../planning/along-track.ts';
import type { Plan } from './planner.ts';

/** Few enough to keep the address under the 2,000 characters that mail programs allow. */
const LINE_POINTS = 100;
const WEATHER_ICONS = 7;
const MAX_CAPTION_LENGTH = 120;

const positionOf = ({ lat, lng }: LatLng): string => `${lat.toFixed(3)},${lng.toFixed(3)}`;

/** All that the image shows is in its address, so it needs no credential and nothing stored. */
export function imageUrl(
  { route: { track, weatherCredits }, asked: { timedPoints } }: Plan,
  publicUrl: string,
): string {
  const [start, end] = [alongTrack(track, 0), endOfTrack(track)];
  const line = [
    start,
    ...distancesAlong(track, 1, LINE_POINTS).map((metres) => alongTrack(track, metres)),
    end,
  ];

  const stride = Math.ceil(timedPoints.length / (WEATHER_ICONS + 1));
  const icons = timedPoints.slice(0, -1).flatMap(({ point, at }, index) => {
    if (index === 0 || index % stride !== 0) return [];
    const sky = conditionsAt(point.series, at)?.sky ?? 'unknown';
    return `${sky}-${sunAt(point, at).altitude > 0 ? 'day' : 'night'},${positionOf(point)}`;
  });

  const query = new URLSearchParams({
    size: '800,450',
    imagetype: 'png',
    declutter: 'true',
    scenter: positionOf(start),
    ecenter: positionOf(end),
    pois: icons.join('|'),
    caption: weatherCredits.join(' · ').slice(0, MAX_CAPTION_LENGTH),
    shapeformat: 'cmp',
    shape: polyline.encode(line.map(({ lat, lng }) => [lat, lng])),
  });
  return `${publicUrl}${getStaticMap.path}?${query}`;
}
