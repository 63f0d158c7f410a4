import { IntlMessageFormat } from 'intl-messageformat';

export type Translate<Key extends string> = (key: Key, values?: Record<string, string | number>) => string;

/** Formats a catalogue's ICU messages. The result is always plain text: markup in a value is not read. */
export function createTranslator<Key extends string>(
  catalogue: Record<Key, string>,
  locale: string,
): Translate<Key> {
  const parsed = new Map<Key, IntlMessageFormat>();
  return (key, values) => {
    const message = parsed.get(key) ?? new IntlMessageFormat(catalogue[key], locale, {}, { ignoreTag: true });
    parsed.set(key, message);
    return String(message.format(values));
  };
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
