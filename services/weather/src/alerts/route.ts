import { findAlerts } from '@sweater-weather/contracts/internal/alerts';
import type { Service } from '@sweater-weather/platform/http/service';
import type { Alerts } from './alerts.ts';

export function alertRoutes(service: Service, alerts: Alerts): void {
  service.answer(findAlerts, ({ line }, { deadline }) => alerts(line, deadline));
}
