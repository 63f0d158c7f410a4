import type { ManagedUser } from '../api/client.ts';
import { t } from '../locale/messages.ts';

/** What sets a user apart from an ordinary one. */
export const standingOf = ({ role, disabled, email_confirmed }: ManagedUser['attributes']): string =>
  [
    role === 'admin' && t('admin.administrator'),
    disabled && t('admin.disabled'),
    t(email_confirmed ? 'admin.confirmed' : 'admin.unconfirmed'),
  ]
    .filter(Boolean)
    .join(' · ');
