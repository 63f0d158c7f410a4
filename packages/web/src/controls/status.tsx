import type { JSX } from 'preact';
import type { Credit } from '../api/credits.ts';
import type { Loading } from '../api/use-request.ts';

/** Progress while a request is under way, and what to do if it failed. */
export function Status({ of, doing }: { of: Omit<Loading<unknown>, 'value'>; doing: string }): JSX.Element {
  return (
    <>
      <p role="status" class={of.isLoading ? 'progress' : 'unseen'}>
        {of.isLoading && doing}
      </p>
      {of.error && (
        <div role="alert" class="notice failure">
          <p>{of.error.message}</p>
          <button type="button" onClick={of.reload}>
            Try again
          </button>
        </div>
      )}
    </>
  );
}

export function Credits({ credits }: { credits: Credit[] }): JSX.Element {
  return (
    <ul class="credits">
      {credits.map(({ credit, url }) => (
        <li key={credit}>{url ? <a href={url}>{credit}</a> : credit}</li>
      ))}
    </ul>
  );
}
