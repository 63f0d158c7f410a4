import { findSeries } from '@sweater-weather/contracts/internal/weather';
import type { Service } from '@sweater-weather/platform/http/service';
import type { RouteForecast } from './route-forecast.ts';

export function routeForecastRoutes(service: Service, routeForecast: RouteForecast): void {
  service.answer(findSeries, async ({ points }, { deadline }) => {
    const { value, provenance } = await routeForecast(points, deadline);
    return { series: value, provenance };
  });
}
