import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useRequest } from '../api/use-request.ts';
import { t } from '../locale/messages.ts';
import { Status } from './status.tsx';

interface Props<Item> {
  load(query: { cursor?: string }): Promise<{ data: Item[]; meta: { next_cursor: string | null } }>;
  show(item: Item, reload: () => void): JSX.Element;
  whenEmpty?: ComponentChildren;
  whenFailed?: ComponentChildren;
  cursor?: string;
}

/** One page of a list, and after it the next page once that is asked for. */
export function PagedList<Item>({ load, show, whenEmpty, whenFailed, cursor }: Props<Item>): JSX.Element {
  const [showsMore, setShowsMore] = useState(false);
  const page = useRequest(cursor ?? '', () => load(cursor ? { cursor } : {}));
  const next = page.value?.meta.next_cursor;
  return (
    <>
      <Status of={page} />
      {page.error && whenFailed}
      {page.value?.data.map((item) => show(item, page.reload))}
      {page.value?.data.length === 0 && whenEmpty}
      {next && showsMore && <PagedList load={load} show={show} cursor={next} />}
      {next && !showsMore && (
        <button type="button" onClick={() => setShowsMore(true)}>
          {t('action.showMore')}
        </button>
      )}
    </>
  );
}
