import { useMemo } from 'preact/hooks';
import { ApiFailure, hasCode, isTransient } from '../api/failure.ts';
import { type Loading, useRequest } from '../api/use-request.ts';
import { isLoggedIn, useSession } from '../shell/session.tsx';
import { keepPlan, keptAt } from './kept-plans.ts';

/** Whether a failure leaves an earlier plan of the same trip worth showing. */
const leavesPlanUseful = (error: Error): boolean =>
  isTransient(error) || hasCode(error, 'too_late') || (error instanceof ApiFailure && error.status === 429);

/** Like `useRequest`, but it keeps each answer under the page's address, and falls back on that. */
export function useKeptRequest<Value extends { fetchedAt: number }>(
  address: string | null,
  variant: string,
  load: () => Promise<Value>,
  titleOf: (value: Value) => string | null,
): Loading<Value> {
  const { account } = useSession();
  const owner = account?.id ?? null;
  const request = useRequest(address && `${owner} ${variant} ${address}`, async () => {
    const value = await load();
    const title = titleOf(value);
    const hasLoggedOut = owner !== null && !isLoggedIn();
    if (address && title && !hasLoggedOut)
      keepPlan({ address, title, owner, fetchedAt: value.fetchedAt, value });
    return value;
  });
  const { error } = request;
  const kept = useMemo(
    () => (address && error && leavesPlanUseful(error) ? keptAt<Value>(address, owner) : undefined),
    [error],
  );
  return { ...request, value: kept ?? request.value };
}
