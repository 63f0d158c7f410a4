import type { Problem } from '@sweater-weather/contracts/public/document';
import { ApiError, problem } from '@sweater-weather/platform/runtime/errors';

const MAX_LENGTH = 254;
// Leaves out what would need quoting, or could name a second recipient, in a mail header.
const PIECE = String.raw`[^\s\p{C}@.,;:<>()[\]\\"]+`;
const ADDRESS = new RegExp(String.raw`^${PIECE}(\.${PIECE})*@${PIECE}(\.${PIECE})+$`, 'u');
const SOURCE = { pointer: '/email' };

export function emailProblems(email: string): Problem[] {
  if (email.length <= MAX_LENGTH && ADDRESS.test(email)) return [];
  const detail = `email must be an address like driver@example.com, of at most ${MAX_LENGTH} characters.`;
  return [problem(422, 'invalid_email', detail, SOURCE)];
}

export function emailTakenError(): ApiError {
  return new ApiError([
    problem(422, 'email_taken', 'That email is already taken. Log in, or use another.', SOURCE),
  ]);
}
