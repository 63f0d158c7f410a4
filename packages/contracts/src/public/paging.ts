import Type, { type Static } from 'typebox';
import { Nullable } from '../schema.ts';

export const PageQuery = Type.Object({
  cursor: Type.Optional(
    Type.String({
      pattern: '^[\\w-]+$',
      maxLength: 1500,
      description: 'Use `meta.next_cursor` of the page before',
    }),
  ),
  limit: Type.Integer({ minimum: 1, maximum: 100, default: 25 }),
});
export type PageQuery = Static<typeof PageQuery>;

export const PageMeta = Type.Object(
  {
    next_cursor: Nullable(Type.String({ description: 'Null on the last page' })),
  },
  { title: 'PageMeta' },
);
export type PageMeta = Static<typeof PageMeta>;
