import { SetupError } from '../runtime/errors.ts';

export function newerFormatError(store: string, found: number, known: number): SetupError {
  return new SetupError(
    `${store} is in format version ${found}, but this release knows only up to ${known}. Run a later release.`,
  );
}
