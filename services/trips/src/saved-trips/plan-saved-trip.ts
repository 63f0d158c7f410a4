import type { PlanInput } from '@sweater-weather/contracts/public/plan-input';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import type { CallService } from '@sweater-weather/platform/server/call-service';
import { TOO_LATE } from '../trip-plans/asked-time.ts';
import type { Plan, Planner } from '../trip-plans/planner.ts';

/** A saved trip can always be read: a time that has gone by becomes now, and any other failure becomes a warning. */
export async function planSavedTrip(
  planner: Planner,
  call: CallService,
  input: PlanInput,
): Promise<{ plan: Plan | null; warnings: string[] }> {
  try {
    return { plan: await planner(call, input), warnings: [] };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.problems[0]?.code !== TOO_LATE)
      return { plan: null, warnings: error.problems.map(({ detail }) => detail) };
    const { plan, warnings } = await planSavedTrip(planner, call, {
      ...input,
      depart_at: null,
      arrive_by: null,
    });
    return {
      plan,
      warnings: ["It is too late for this trip's saved time, so the plan leaves now.", ...warnings],
    };
  }
}
