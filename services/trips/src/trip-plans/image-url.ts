import polyline from '@mapbox/polyline';
import { getStaticMap } from '@sweater-weather/contracts/public/static-map';
import type { Track } from '@sweater-weather/contracts/track';
import type { LatLng } from '@sweater-weather/geo/geometry';
import { sunAt } from '@sweater-weather/geo/sun';
import { conditionsAt } from '../hazards/conditions.ts';
import { RANK, type Rank, rankOf } from '../hazards/ranks.ts';
import { alongTrack, distancesAlong, endOfTrack } from '../planning/along-track.ts';
import type { TimedPoint } from '../planning/schedule.ts';
import { type Stretch, worstStretch } from '../planning/stretches.ts';
import type { Plan } from './planner.ts';
import { showHazardName } from './show-point.ts';
import type { View } from './view.ts';

/** A piece of the route in one colour, up to a distance from the start. */
interface Run {
  rank: Rank;
  from: number;
  to: number;
}

/** What mail programs allow. */
const MAX_URL_LENGTH = 2000;
const LINE_POINTS = [100, 70, 40, 20];
const MAX_RUNS = 11;
const WEATHER_ICONS = 5;
const MAX_CAPTION_LENGTH = 120;
const MAX_LABEL_LENGTH = 12;

const LOOKS: Record<Rank, { style: string; pin: string; sign: string }> = {
  [RANK.good]: { style: 'color:0x3a9f6b|width:5', pin: 'green', sign: '' },
  [RANK.unknown]: { style: 'color:0x8b929e|width:5', pin: 'white', sign: '?' },
  [RANK.moderate]: { style: 'color:0xf0a92e|width:7', pin: 'orange', sign: '!' },
  [RANK.high]: { style: 'color:0xcf3f24|width:8', pin: 'red', sign: '!!' },
  [RANK.severe]: { style: 'color:0x7d1f7a|width:9', pin: 'purple', sign: '!!!' },
};

const positionOf = ({ lat, lng }: LatLng): string => `${lat.toFixed(3)},${lng.toFixed(3)}`;

/** Where there are too many for an address, the shortest pair is joined, in the worse one's colour. */
function runsOf(timedPoints: TimedPoint[]): Run[] {
  const runs: Run[] = [];
  for (const { risk, point } of timedPoints) {
    const [last, to] = [runs.at(-1), point.road.to.metres];
    if (last?.rank === rankOf(risk)) last.to = to;
    else runs.push({ rank: rankOf(risk), from: last?.to ?? 0, to });
  }
  while (runs.length > MAX_RUNS) {
    const pairs = runs.slice(1).map(({ rank, to }, index) => {
      const { from, rank: before } = runs[index] as Run;
      return { index, run: { from, to, rank: Math.max(before, rank) as Rank } };
    });
    const shortest = pairs.reduce((one, other) =>
      other.run.to - other.run.from < one.run.to - one.run.from ? other : one,
    );
    runs.splice(shortest.index, 2, shortest.run);
  }
  return runs.sort((one, other) => one.rank - other.rank);
}

function lineOf(track: Track, { rank, from, to }: Run, pointCount: number): string {
  const within = distancesAlong(track, 1, pointCount).filter((metres) => metres > from && metres < to);
  const points = [from, ...within, to].map((metres) => alongTrack(track, metres));
  return `${LOOKS[rank].style}|${polyline.encode(points.map(({ lat, lng }) => [lat, lng]))}`;
}

function skyIcon({ point, at }: TimedPoint): string {
  const sky = conditionsAt(point.series, at)?.sky ?? 'unknown';
  return `${sky}-${sunAt(point, at).altitude > 0 ? 'day' : 'night'},${positionOf(point)}`;
}

function worstPin({ rank, finding, worst }: Stretch, view: View): string {
  const name = showHazardName(finding ?? { name: 'unknown' }, view);
  const text = name.length <= MAX_LABEL_LENGTH && !/[,|]/.test(name) ? name : LOOKS[rank].sign;
  return `${LOOKS[rank].pin}-${text},${positionOf(worst.point)}`;
}

/** All that the image shows is in its address, so it needs no credential and nothing stored. */
export function imageUrl(
  { route: { track, weatherCredits }, asked: { timedPoints } }: Plan,
  stretches: Stretch[],
  view: View,
): string {
  const worst = worstStretch(stretches);
  const stride = Math.ceil(timedPoints.length / (WEATHER_ICONS + 1));
  // The icons are spread evenly from the worst point, so that its weather is always among them.
  const phase = worst ? timedPoints.indexOf(worst.worst) % stride : 0;
  const icons = timedPoints.filter(
    (timed, index) => timed === worst?.worst || (timed.point.kind === 'road' && index % stride === phase),
  );
  const runs = runsOf(timedPoints);

  let url = '';
  for (const pointCount of LINE_POINTS) {
    const query = new URLSearchParams({
      size: '800,450',
      imagetype: 'png',
      declutter: 'true',
      scenter: positionOf(alongTrack(track, 0)),
      ecenter: positionOf(endOfTrack(track)),
      pois: [...icons.map(skyIcon), ...(worst ? [worstPin(worst, view)] : [])].join('|'),
      caption: weatherCredits.join(' · ').slice(0, MAX_CAPTION_LENGTH),
      shapeformat: 'cmp',
    });
    for (const run of runs) query.append('polyline', lineOf(track, run, pointCount));
    url = `${view.publicUrl}${getStaticMap.path}?${query}`;
    if (url.length < MAX_URL_LENGTH) break;
  }
  return url;
}
