import type { Mail } from './mailer.ts';

export function resetMail(to: string, token: string, lifetimeMs: number, publicUrl: string): Mail {
  const text = `Someone asked to reset the password of your Sweater Weather account.

Send this token, with a new password, to PUT ${publicUrl}/api/v1/password_resets

${token}

It works once, within ${Math.ceil(lifetimeMs / 60_000)} minutes. If you did not ask, ignore this mail.
`;
  return { to, subject: 'Reset your Sweater Weather password', text };
}
