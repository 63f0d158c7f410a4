import Type, { type Static, type TSchema, type TSchemaOptions, type TUnsafe } from 'typebox';

/** Written as a list of types rather than `anyOf`: errors stay readable and serialising stays fast. */
export function Nullable<T extends TSchema & { type: string }>(schema: T): TUnsafe<Static<T> | null> {
  return Type.Unsafe<Static<T> | null>({ ...schema, type: [schema.type, 'null'] });
}

export function StringEnum<const Word extends string>(
  words: readonly Word[],
  options: TSchemaOptions = {},
): TUnsafe<Word> {
  return Type.Unsafe<Word>({ type: 'string', enum: [...words], ...options });
}

export const Instant = Type.Number({ description: 'Epoch milliseconds' });
