import type { PlanAttributes } from '@sweater-weather/contracts/public/trip-plans';

function pointFeature({ lat, lng, ...properties }: { lat: number; lng: number; kind: string }): object {
  return { type: 'Feature', geometry: { type: 'Point', coordinates: [lng, lat] }, properties };
}

/** The route, with the trip's summary as its properties, then each point and each night. */
export function toGeoJson({
  shape,
  points,
  overnight_stops,
  departures,
  ...summary
}: PlanAttributes): string {
  const features = [
    { type: 'Feature', geometry: shape, properties: { kind: 'route', ...summary } },
    ...points.map(pointFeature),
    ...overnight_stops.map((night) => pointFeature({ kind: 'overnight', ...night })),
  ];
  return JSON.stringify({ type: 'FeatureCollection', features });
}
