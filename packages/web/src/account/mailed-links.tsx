import { PAGES } from '@sweater-weather/contracts/pages';
import type { JSX } from 'preact';
import { api, bodyOf } from '../api/client.ts';
import { useRequest } from '../api/use-request.ts';
import { Form } from '../controls/form.tsx';
import { Page } from '../controls/page.tsx';
import { Status } from '../controls/status.tsx';
import { LANGUAGE } from '../locale/locale.ts';
import { t } from '../locale/messages.ts';
import { useSession } from '../shell/session.tsx';

/** Shown until the account's address is confirmed. */
export function ConfirmationOffer(): JSX.Element | null {
  const { account } = useSession();
  if (!account || account.email_confirmed) return null;
  const ask = async (): Promise<string> =>
    (await bodyOf(api.POST('/api/v1/email_confirmations', { body: { lang: LANGUAGE } }))).meta.message;
  return (
    <div class="notice">
      <Form submit={t('confirm.ask')} look="secondary" onSubmit={ask}>
        <p>{t('confirm.why', { email: account.email })}</p>
      </Form>
    </div>
  );
}

/** The page behind a link in a mail, which acts as soon as it opens. */
function MailedLinkPage({
  title,
  done,
  use,
}: {
  title: string;
  done: string;
  use(token: string): Promise<unknown>;
}): JSX.Element {
  const token = new URLSearchParams(location.hash.slice(1)).get('token') || '-';
  const request = useRequest(token, () => use(token).then(() => true));
  return (
    <Page title={title} narrow>
      <Status of={request} />
      {request.value && (
        <p role="status" class="notice">
          {done}
        </p>
      )}
      <a href={PAGES.trips}>{t('page.trips')}</a>
    </Page>
  );
}

export function ConfirmEmailPage(): JSX.Element {
  const { account, refresh } = useSession();
  async function confirm(token: string): Promise<void> {
    await bodyOf(api.PUT('/api/v1/email_confirmations', { body: { token } }));
    if (account) refresh().catch(() => undefined);
  }
  return <MailedLinkPage title={t('page.confirmEmail')} done={t('confirm.done')} use={confirm} />;
}

export function UnsubscribePage(): JSX.Element {
  const stop = (token: string): Promise<unknown> =>
    bodyOf(api.POST('/api/v1/unsubscriptions', { params: { query: { token } } }));
  return <MailedLinkPage title={t('page.unsubscribe')} done={t('watch.stopped')} use={stop} />;
}
