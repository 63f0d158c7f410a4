import { formatLatLng, type LatLng, lineMetres, unwrapLine } from '@sweater-weather/geo/geometry';
import type { JSX } from 'preact';
import { api, bodyOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Facts } from '../controls/facts.tsx';
import { distanceIn } from '../locale/format.ts';
import { t } from '../locale/messages.ts';
import { RouteSketch } from '../plan/route-sketch.tsx';
import { useUnits } from '../shell/use-units.ts';

/** The town, or the coordinates until it is known. A route often starts at home, so it asks only to about a kilometre. */
function useTownAt(point: LatLng): string {
  const location = `${point.lat.toFixed(2)},${point.lng.toFixed(2)}`;
  const { value } = useRequest(location, async () => {
    const { data } = await bodyOf(api.GET('/api/v1/geocode', { params: { query: { location } } }));
    return { location, name: data[0]?.attributes.name };
  });
  return (value?.location === location && value.name) || formatLatLng(point);
}

export function RoutePreview({ points, isStops }: { points: LatLng[]; isStops: boolean }): JSX.Element {
  const [units] = useUnits();
  const nowhere = { lat: 0, lng: 0 };
  const [from, to] = [useTownAt(points[0] ?? nowhere), useTownAt(points.at(-1) ?? nowhere)];
  const distance = distanceIn(lineMetres(points), units);
  const coordinates = unwrapLine(points).map(({ lat, lng }) => [lng, lat]);
  // A line of no length is drawn as a dot.
  const dots = (isStops ? coordinates : coordinates.slice(0, 1)).map((position, index) => ({
    coordinates: [position, position],
    className: index === 0 ? 'dot first' : 'dot',
  }));
  return (
    <div class="route-preview">
      <RouteSketch lines={[{ coordinates, className: isStops ? 'unrouted' : '' }, ...dots.toReversed()]} />
      <Facts
        facts={[
          [t('track.start'), from],
          [t('track.end'), to],
          [t('track.length'), isStops ? t('track.atLeast', { distance }) : distance],
        ]}
      />
    </div>
  );
}
