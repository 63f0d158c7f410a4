import type { LatLng } from '@sweater-weather/geo/geometry';
import { boxAround, boxOf, contains, isNear, type Polygon } from '@sweater-weather/geo/polygons';
import Flatbush from 'flatbush';
import type { FeatureCollection, MultiPolygon, Polygon as PolygonGeometry } from 'geojson';
import { feature } from 'topojson-client';
import type { Topology } from 'topojson-specification';

export type AlertCountry = 'US' | 'CA';

export interface Borders {
  /** The FIPS codes of the US counties that a point may be in. The shapes are coarse, so there can be several. */
  countiesAt(point: LatLng): string[];
  /** Whose alerts may apply at a point: both on the border, and none outside the two countries. */
  countriesAt(point: LatLng): AlertCountry[];
}

/** The ids of the shapes that hold a point, or that come within `metres` of it. */
type FindShapes = (point: LatLng, metres?: number) => string[];

/** How far the county shapes can be from the true borders. */
const COUNTY_MARGIN_METRES = 1000;
/** The shapes end at the shore, and leave out small islands and long bridges. */
const OFFSHORE_METRES = 30_000;
/** ISO 3166-1 numeric codes. */
const [CANADA, MEXICO] = ['124', '484'];

function indexShapes(atlas: unknown, layer: string, ids?: string[]): FindShapes {
  const { features } = feature(atlas as Topology, layer) as unknown as FeatureCollection<
    PolygonGeometry | MultiPolygon
  >;
  const shapes = features
    .filter(({ id }) => !ids || ids.includes(String(id)))
    .flatMap(({ id, geometry }) => {
      const polygons: Polygon[] = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
      return polygons.map((polygon) => ({ id: String(id), polygon }));
    });
  const index = new Flatbush(shapes.length);
  for (const { polygon } of shapes) index.add(...boxOf(polygon));
  index.finish();

  return (point, metres = 0) =>
    index
      .search(...boxAround(point, metres))
      .flatMap((position) => shapes[position] ?? [])
      .filter(({ polygon }) => (metres > 0 ? isNear(polygon, point, metres) : contains(polygon, point)))
      .map(({ id }) => id);
}

async function readBorders(): Promise<Borders> {
  const [us, world] = await Promise.all([
    import('us-atlas/counties-10m.json', { with: { type: 'json' } }),
    import('world-atlas/countries-50m.json', { with: { type: 'json' } }),
  ]);
  const findCounties = indexShapes(us.default, 'counties');
  const findNeighbours = indexShapes(world.default, 'countries', [CANADA, MEXICO]);

  function countiesAt(point: LatLng): string[] {
    const close = findCounties(point, COUNTY_MARGIN_METRES);
    return close.length > 0 || findNeighbours(point).length > 0
      ? close
      : findCounties(point, OFFSHORE_METRES);
  }

  return {
    countiesAt,
    countriesAt(point) {
      if (findCounties(point).length > 0) return ['US'];
      const [neighbour] = findNeighbours(point);
      const isCanadian = neighbour
        ? neighbour === CANADA
        : findNeighbours(point, OFFSHORE_METRES).includes(CANADA);
      return [
        ...(countiesAt(point).length > 0 ? (['US'] as const) : []),
        ...(isCanadian ? (['CA'] as const) : []),
      ];
    },
  };
}

let borders: Promise<Borders> | undefined;

/** Read on first use, so that a server that plans no trips never holds them. */
export function loadBorders(): Promise<Borders> {
  borders ??= readBorders();
  return borders;
}
