import type { JSX } from 'preact';
import { type Problem, problemsOf } from '../api/failure.ts';
import { t } from '../locale/messages.ts';

/** A button for each place that the API suggests in place of one that it does not know. */
export function DidYouMean({
  error,
  onPick,
}: {
  error: Error | undefined;
  onPick(place: string, problem: Problem): void;
}): JSX.Element {
  return (
    <>
      {problemsOf(error).flatMap((problem) =>
        problem.meta?.suggestions.map((place) => (
          <button key={place} type="button" onClick={() => onPick(place, problem)}>
            {t('action.didYouMean', { place })}
          </button>
        )),
      )}
    </>
  );
}
