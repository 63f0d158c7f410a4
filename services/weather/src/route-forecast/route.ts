import { findSeries } from '@sweater-weather/contracts/internal/weather';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Roadside } from './roadside.ts';

export function roadsideRoutes(service: Service, roadside: Roadside): void {
  service.answer(findSeries, async ({ points }, { deadline }) => {
    const { value, provenance } = await roadside(points, deadline);
    return { series: value, provenance };
  });
}
