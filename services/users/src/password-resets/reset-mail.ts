import { PAGES } from '@sweater-weather/contracts/pages';
import type { Mail } from './mailer.ts';

export function resetMail(to: string, token: string, lifetimeMs: number, publicUrl: string): Mail {
  const text = `Someone asked to reset the password of your Sweater Weather account. To choose a new one, open

${publicUrl}${PAGES.resetPassword}#${token}

If you use the API, send this token to PUT /api/v1/password_resets instead:

${token}

It works once, within ${Math.ceil(lifetimeMs / 60_000)} minutes. If you did not ask, ignore this mail.
`;
  return { to, subject: 'Reset your Sweater Weather password', text };
}
