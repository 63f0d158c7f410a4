import { PAGES } from '@sweater-weather/contracts/pages';
import { messagesIn } from '@sweater-weather/messages/api';
import type { Mail } from '../mail/mailer.ts';
import type { User } from '../store/user-store.ts';

export function resetMail(
  { email, language }: User,
  token: string,
  lifetimeMs: number,
  publicUrl: string,
): Mail {
  const { t } = messagesIn(language);
  const paragraphs = [
    t('resetMail.open'),
    `${publicUrl}${PAGES.resetPassword}#${token}`,
    t('resetMail.api'),
    token,
    t('resetMail.ignore', { minutes: Math.ceil(lifetimeMs / 60_000) }),
  ];
  return { to: email, subject: t('resetMail.subject'), text: `${paragraphs.join('\n\n')}\n` };
}
