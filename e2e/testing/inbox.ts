import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server on loopback. While `refusals` is above zero, it turns that many mails away. */
export async function startInbox(t) {
  const inbox = { mails: [], refusals: 0, url: '' };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    async onData(stream, { envelope }, done) {
      const mail = await simpleParser(stream);
      if (inbox.refusals > 0) {
        inbox.refusals--;
        return done(Object.assign(new Error('Try later'), { responseCode: 451 }));
      }
      inbox.mails.push({ ...mail, to: envelope.rcptTo.map(({ address }) => address).join() });
      done();
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close());
  inbox.url = `smtp://127.0.0.1:${server.server.address().port}`;
  return inbox;
}
