import type { findAlerts, RouteAlert } from '@sweater-weather/contracts/internal/alerts';
import type { CallReply } from '@sweater-weather/contracts/route';
import type { MeasuredPoint } from '@sweater-weather/geo/measured-line';
import { joinSpans } from '@sweater-weather/geo/spans';
import { combineProvenance } from '@sweater-weather/platform/providers/provenance';
import type { Deadline } from '@sweater-weather/platform/runtime/deadline';
import type { AlertSource } from './alert-source.ts';
import { type AlertCountry, loadBorders } from './borders.ts';
import { cutIntoPieces } from './road-pieces.ts';

export type Alerts = (line: MeasuredPoint[], deadline: Deadline) => Promise<CallReply<typeof findAlerts>>;

function mergeById(matches: RouteAlert[]): RouteAlert[] {
  const byId = new Map<string, RouteAlert>();
  for (const { alert, spans, isApproximate } of matches) {
    const known = byId.get(alert.id);
    byId.set(alert.id, {
      alert,
      spans: joinSpans([...(known?.spans ?? []), ...spans]),
      isApproximate: isApproximate || known?.isApproximate === true,
    });
  }
  return [...byId.values()];
}

export function createAlerts(sources: Record<AlertCountry, AlertSource>): Alerts {
  return async (line, deadline) => {
    const { countriesAt } = await loadBorders();
    const pieces = cutIntoPieces(line).map((piece) => ({ ...piece, countries: countriesAt(piece) }));
    const results = await Promise.all(
      [...new Set(pieces.flatMap(({ countries }) => countries))].map((country) =>
        sources[country](
          line,
          pieces.filter(({ countries }) => countries.includes(country)),
          deadline,
        ),
      ),
    );

    const failed = joinSpans(results.flatMap((result) => result.failed));
    const uncovered = joinSpans(pieces.filter(({ countries }) => countries.length === 0));
    const provenance = combineProvenance(results.flatMap((result) => result.provenances));
    return {
      alerts: mergeById(results.flatMap((result) => result.alerts)),
      gaps: [
        ...failed.map((span) => ({ ...span, reason: 'failed' as const })),
        ...uncovered.map((span) => ({ ...span, reason: 'no_source' as const })),
      ],
      // What is missing may be there on the next request.
      provenance: failed.length > 0 ? { ...provenance, freshUntil: 0 } : provenance,
    };
  };
}
