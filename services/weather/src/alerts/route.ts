import { findAlerts } from '@sweater-weather/contracts/internal/weather';
import type { Service } from '@sweater-weather/platform/http/service';
import { combineProvenance } from '@sweater-weather/platform/provenance';
import type { Alerts } from './alerts.ts';

export function alertRoutes(service: Service, alerts: Alerts): void {
  service.answer(findAlerts, async ({ points }, { deadline }) => {
    const answers = await Promise.all(points.map((point) => alerts.at(point, deadline)));
    return {
      alerts: answers.map((answer) => answer?.value ?? null),
      provenance: combineProvenance(answers.flatMap((answer) => answer?.provenance ?? [])),
    };
  });
}
