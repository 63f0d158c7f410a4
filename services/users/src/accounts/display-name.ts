/** One line of plain text, with no marks that turn the writing direction of what follows it. Blank is no name. */
export function cleanDisplayName(name: string | null): string | null {
  return (
    name
      ?.toWellFormed()
      .replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069\s]+/gu, ' ')
      .trim() || null
  );
}
