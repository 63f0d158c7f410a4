import { useEffect, useState } from 'preact/hooks';

export interface Loading<Value> {
  /** The last answer, which stays while the next one loads, and if that fails. */
  value?: Value | undefined;
  error?: Error;
  isLoading: boolean;
  reload(): void;
}

/** Loads again whenever `key` changes, and drops an answer that comes too late. A null key loads nothing. */
export function useRequest<Value>(key: string | null, load: () => Promise<Value>): Loading<Value> {
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ of?: string; value?: Value | undefined; error?: Error }>({});
  const wanted = `${attempt} ${key}`;

  useEffect(() => {
    if (key === null) return setOutcome({});
    let isWanted = true;
    load().then(
      (value) => isWanted && setOutcome({ of: wanted, value }),
      (error: Error) => isWanted && setOutcome(({ value }) => ({ of: wanted, value, error })),
    );
    return () => {
      isWanted = false;
    };
  }, [wanted]);

  const isLoading = key !== null && outcome.of !== wanted;
  return {
    value: outcome.value,
    ...(!isLoading && outcome.error && { error: outcome.error }),
    isLoading,
    reload: () => setAttempt((count) => count + 1),
  };
}
