import type { ComponentChildren, JSX } from 'preact';
import type { Credit } from '../api/credits.ts';
import { isTransient } from '../api/failure.ts';
import type { Loading } from '../api/use-request.ts';
import { t } from '../locale/messages.ts';

/** Progress while a request is under way, and what to do if it failed. `children` are further ways on. */
export function Status({
  of,
  doing = t('status.loading'),
  children,
}: {
  of: Omit<Loading<unknown>, 'value'>;
  doing?: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <>
      <p role="status" class={of.isLoading ? 'progress' : 'unseen'}>
        {of.isLoading && doing}
      </p>
      {of.error && (
        <div role="alert" class="notice failure">
          <p>{of.error.message}</p>
          {isTransient(of.error) && (
            <button type="button" onClick={of.reload}>
              {t('action.tryAgain')}
            </button>
          )}
          {children}
        </div>
      )}
    </>
  );
}

export function Credits({ credits }: { credits: Credit[] }): JSX.Element {
  return (
    <ul class="credits">
      {[...new Map(credits.map((each) => [each.credit, each])).values()].map(({ credit, url }) => (
        <li key={credit}>{url ? <a href={url}>{credit}</a> : credit}</li>
      ))}
    </ul>
  );
}
