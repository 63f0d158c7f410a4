import { findPlace } from '@sweater-weather/contracts/internal/location';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Places } from './places.ts';

export function placeRoutes(service: Service, places: Places): void {
  service.answer(findPlace, ({ location }) => places.find(location));
}
