import type { JSX } from 'preact';
import { Field, type ReadField } from '../controls/form.tsx';
import { t } from '../locale/messages.ts';

export const EmailField = ({ value = '' }: { value?: string }): JSX.Element => (
  <Field
    label={t('account.email')}
    name="email"
    type="email"
    autocomplete="email"
    defaultValue={value}
    required
  />
);

export const PasswordField = ({ label, name }: { label: string; name: string }): JSX.Element => (
  <Field label={label} name={name} type="password" autocomplete="current-password" required />
);

export function NewPasswordFields(): JSX.Element {
  const input = { type: 'password', autocomplete: 'new-password', required: true } as const;
  return (
    <>
      <Field label={t('account.newPassword')} name="password" minLength={8} {...input} />
      <Field label={t('account.sameAgain')} name="password_confirmation" {...input} />
    </>
  );
}

export const readNewPassword = (read: ReadField): { password: string; password_confirmation: string } => ({
  password: read('password'),
  password_confirmation: read('password_confirmation'),
});

export const NameField = ({ value }: { value?: string | null }): JSX.Element => (
  <Field label={t('account.name')} name="display_name" defaultValue={value ?? ''} maxLength={60} />
);
