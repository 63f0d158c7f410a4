/** One `!<number><type><value>` of the `data=` in a Google Maps address. A field of type `m` holds others. */
export interface DataField {
  number: number;
  value: string;
  fields: DataField[];
}

/** The value of an `m` says how many of the tokens after it are inside it. Google does not document this. */
export function parseData(data: string): DataField[] {
  const top: DataField[] = [];
  const open: { fields: DataField[]; lastIndex: number }[] = [];
  for (const [index, [, number, type, value = '']] of [...data.matchAll(/!(\d+)([a-z])([^!]*)/g)].entries()) {
    while (index > (open.at(-1)?.lastIndex ?? Infinity)) open.pop();
    const field: DataField = { number: Number(number), value, fields: [] };
    (open.at(-1)?.fields ?? top).push(field);
    if (type === 'm') open.push({ fields: field.fields, lastIndex: index + Number(value) });
  }
  return top;
}

/** The fields that a path of field numbers leads to. */
export const fieldsAt = (fields: DataField[], [first, ...rest]: number[]): DataField[] =>
  fields
    .filter(({ number }) => number === first)
    .flatMap((field) => (rest.length > 0 ? fieldsAt(field.fields, rest) : field));
