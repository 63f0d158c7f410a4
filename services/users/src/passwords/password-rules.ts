import type { Problem } from '@sweater-weather/contracts/public/document';
import { problem } from '@sweater-weather/platform/runtime/errors';

const MIN_CHARACTERS = 8;
/** bcrypt ignores whatever comes after these. */
export const MAX_PASSWORD_BYTES = 72;

export interface NewPassword {
  password: string;
  password_confirmation?: string;
}

export function newPasswordProblems({ password, password_confirmation }: NewPassword): Problem[] {
  const problems: Problem[] = [];
  const source = { pointer: '/password' };
  if ([...password].length < MIN_CHARACTERS) {
    problems.push(
      problem(422, 'password_too_short', `password must have at least ${MIN_CHARACTERS} characters.`, source),
    );
  }
  if (Buffer.byteLength(password) > MAX_PASSWORD_BYTES) {
    const detail = `password must be at most ${MAX_PASSWORD_BYTES} bytes; an accented letter takes two or more.`;
    problems.push(problem(422, 'password_too_long', detail, source));
  }
  if (password_confirmation !== undefined && password_confirmation !== password) {
    const detail = 'password_confirmation does not match password.';
    problems.push(problem(422, 'password_mismatch', detail, { pointer: '/password_confirmation' }));
  }
  return problems;
}
