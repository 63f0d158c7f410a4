/** A plan that this browser can show with no signal. */
export interface KeptPlan<Value = unknown> {
  address: string;
  title: string;
  /** The account that it was made for, or null for a guest. */
  owner: string | null;
  fetchedAt: number;
  value: Value;
}

const STORED = 'kept-plans-1';
const MAX_KEPT = 5;

function readAll(): KeptPlan[] {
  try {
    return JSON.parse(localStorage.getItem(STORED) ?? '[]');
  } catch {
    return [];
  }
}

/** Where the browser has no room for all, the oldest give way. */
function write(plans: KeptPlan[]): void {
  try {
    localStorage.setItem(STORED, JSON.stringify(plans));
  } catch {
    if (plans.length > 0) write(plans.slice(0, -1));
  }
}

/** Newest first. */
export const keptPlans = (owner: string | null): KeptPlan[] =>
  readAll().filter((plan) => plan.owner === null || plan.owner === owner);

export const keptAt = <Value>(address: string, owner: string | null): Value | undefined =>
  keptPlans(owner).find((plan) => plan.address === address)?.value as Value | undefined;

/** It replaces the last plan of the same trip. */
export function keepPlan(plan: KeptPlan): void {
  const others = readAll().filter(
    ({ address, title, owner }) => address !== plan.address && (title !== plan.title || owner !== plan.owner),
  );
  write([plan, ...others].slice(0, MAX_KEPT));
}

export const forgetPlanAt = (address: string): void =>
  write(readAll().filter((plan) => plan.address !== address));

export const forgetAccountPlans = (): void => write(readAll().filter(({ owner }) => owner === null));
