import type { PageMeta, PageQuery } from '@sweater-weather/contracts/public/paging';

/** Asks a store for the items whose sort key comes after `after`, which is empty for the first page. */
type ReadPage<Item> = (after: string, limit: number) => Promise<Item[]>;

/** A cursor is the last item's sort key, so a page costs the same however deep it lies. */
export async function readPage<Item>(
  { cursor = '', limit }: PageQuery,
  read: ReadPage<Item>,
  keyOf: (item: Item) => string,
): Promise<{ items: Item[]; meta: PageMeta }> {
  const found = await read(Buffer.from(cursor, 'base64url').toString(), limit + 1);
  const items = found.slice(0, limit);
  const last = found.length > limit ? items.at(-1) : undefined;
  return { items, meta: { next_cursor: last ? Buffer.from(keyOf(last)).toString('base64url') : null } };
}
