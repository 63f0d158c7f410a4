import type { FileRoute } from './file-route.ts';
import { findRoutes } from './find-routes.ts';
import { type Contents, type FileProblem, isOnEarth, RefusedFile } from './formats/contents.ts';
import { readContents } from './formats/read-contents.ts';
import { MAX_FILE_POINTS } from './limits.ts';

export type TrackFile = { routes: FileRoute[] } | { problem: FileProblem };

function routesIn(contents: Contents): TrackFile {
  const points = contents.lines.flatMap(({ segments }) => segments).flatMap((segment) => segment.points);
  if (points.length > MAX_FILE_POINTS) return { problem: 'tooManyPoints' };
  const routes = findRoutes(contents).filter(({ metres }) => metres > 0);
  const flaws = contents.flaws.map((kind) => ({ kind }));
  if (routes.length > 0)
    return { routes: routes.map((route) => ({ ...route, notes: [...flaws, ...route.notes] })) };
  if (contents.flaws.includes('linksElsewhere')) return { problem: 'onlyLink' };
  if (contents.flaws.includes('cutOff')) return { problem: 'unreadable' };
  return { problem: [...points, ...contents.marks].every(isOnEarth) ? 'noLine' : 'offEarth' };
}

/** The routes in a GPX, KML, KMZ, TCX or GeoJSON file, best first, or why it has none. */
export function readTrackFile(bytes: Uint8Array): TrackFile {
  let contents: Contents;
  try {
    contents = readContents(bytes);
  } catch (error) {
    return { problem: error instanceof RefusedFile ? error.problem : 'unreadable' };
  }
  return routesIn(contents);
}
