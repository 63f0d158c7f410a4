import polyline from '@mapbox/polyline';
import { type LatLng, lineMetres } from '@sweater-weather/geo/geometry';
import { joinSpans, type Span } from '@sweater-weather/geo/spans';
import type { FeedReport } from '../../providers/road-reports/feed-report.ts';
import type { IndexedRoute } from './indexed-route.ts';
import { matchLine } from './match-line.ts';
import { MAX_AWAY_METRES, matchPoint } from './match-point.ts';
import { clip, groupSpans, type ReportedRoad, reportedRoad } from './reported-road.ts';

type Located = Pick<FeedReport, 'encodedLines' | 'box' | 'extent' | 'roadNames' | 'direction'>;

/** A line shorter than this has no direction to speak of. */
const POINT_METRES = 50;
/** Spans grow to whole steps of this, so that the segments of one road meet. */
const STEP_METRES = 10;

function matchShape(route: IndexedRoute, road: ReportedRoad, line: LatLng[], { extent }: Located): Span[] {
  const [start] = line;
  const isPoint = extent !== 'spot' || lineMetres(line) < POINT_METRES;
  return start && isPoint ? matchPoint(route, road, start, extent) : matchLine(route, road, line);
}

/** A route that comes back along a road turns half way between its two visits, so each is judged up to there. */
function boundsOf(spans: Span[], index: number): Span {
  const [before, span, after] = [spans[index - 1], spans[index], spans[index + 1]];
  return {
    fromMetres: before && span ? (before.toMetres + span.fromMetres) / 2 : -Infinity,
    toMetres: after && span ? (span.toMetres + after.fromMetres) / 2 : Infinity,
  };
}

/** The parts of a route that a report is about: on its own road, in the direction driven. */
export function matchReport(route: IndexedRoute, report: Located): Span[] {
  const { box, extent, roadNames, encodedLines, direction } = report;
  if (route.segmentsNear(box, MAX_AWAY_METRES[extent === 'pass' ? 'pass' : 'same']).length === 0) return [];

  const road = reportedRoad(route, roadNames);
  const lines = encodedLines.map((encoded) => polyline.decode(encoded).map(([lat, lng]) => ({ lat, lng })));
  const visits = groupSpans(
    lines.flatMap((line) => matchShape(route, road, line, report)),
    0,
  );
  const spans = visits
    .filter((span, index) => !direction || !road.isDrivenAgainst(direction, span, boundsOf(visits, index)))
    .map(({ fromMetres, toMetres }) => ({
      fromMetres: Math.floor(fromMetres / STEP_METRES) * STEP_METRES,
      toMetres: Math.ceil(toMetres / STEP_METRES) * STEP_METRES,
    }))
    .map((span) => clip(span, { fromMetres: 0, toMetres: route.lengthMetres }));
  return joinSpans(spans.filter(({ fromMetres, toMetres }) => toMetres > fromMetres));
}
