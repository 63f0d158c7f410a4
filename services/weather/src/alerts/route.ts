import { findAlerts } from '@sweater-weather/contracts/internal/weather';
import { snapToGrid } from '@sweater-weather/geo/geometry';
import type { Service } from '@sweater-weather/platform/http/service';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import type { Alerts } from './alerts.ts';

export function alertRoutes(service: Service, alerts: Alerts): void {
  service.answer(findAlerts, async ({ points }, { deadline }) => {
    const answers = await Promise.all(points.map((point) => alerts.at(snapToGrid(point), deadline)));
    const provenance = combineProvenance(answers.flatMap((answer) => answer?.provenance ?? []));
    return {
      alerts: answers.map((answer) => answer?.value ?? null),
      // What is missing may be there at the next asking.
      provenance: answers.includes(undefined) ? { ...provenance, freshUntil: 0 } : provenance,
    };
  });
}
