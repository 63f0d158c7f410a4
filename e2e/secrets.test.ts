import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import t from 'tap';
import { eventually, serveCommand } from './testing/command.ts';
import { startProduct } from './testing/product.ts';

const tokenIn = (text) => /^[\w.-]{60,}$/m.exec(text)[0];

t.test('a reset mail goes through a real SMTP server, to its owner alone', async (t) => {
  const received = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (stream, { envelope }, done) =>
      simpleParser(stream).then((mail) => received.push({ mail, envelope }) && done()),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => smtp.close());

  const { api } = await startProduct(t, {
    settings: {
      SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
      MAIL_FROM: 'weather@example.com',
    },
  });
  const { email } = await api.signUp();
  await api.post('password_resets', { email: 'nobody@example.com' });
  await api.post('password_resets', { email });

  const [{ mail, envelope }] = await eventually('the mail', () => received.length > 0 && received);
  t.same(
    [received.length, envelope.mailFrom.address, envelope.rcptTo.map(({ address }) => address)],
    [1, 'weather@example.com', [email]],
  );
  t.equal(
    (await api.send('PUT', 'password_resets', { token: tokenIn(mail.text), password: 'new password' }))
      .status,
    204,
  );
});

t.test(
  'no password, key or token is in any log or error, and no reply with a key may be stored',
  async (t) => {
    const { api, output, stop } = await serveCommand(t, ['demo'], { LOG_LEVEL: 'trace', BCRYPT_COST: '4' });
    const password = 'correct horse battery';
    const driver = await api.signUp('driver@example.com', password);
    const { email, key } = driver;

    await api.post('password_resets', { email });
    const [, path] = await eventually('the log to say where the mail is', () =>
      /"path":"([^"]+\.eml)"/.exec(output()),
    );
    const token = tokenIn(readFileSync(path, 'utf8'));

    const refusals = [
      await api.post(`sessions?email=${email}&password=${encodeURIComponent(password)}`, {}),
      await api.post(`road_trip?api_key=${key}`, {}),
      await api.post(`nowhere?api_key=${key}`, {}),
      await api.post('sessions', `{"password": ${password}}`),
      await api.post('sessions', { email: password, password }),
      await api.post('users', { email, password, password_confirmation: key }),
      await api.post('road_trip', { api_key: `${key}x` }),
      await api.send('PUT', 'password_resets', { token: `${token}x`, password }),
    ];
    const holdingKeys = [
      driver.reply,
      await api.post('sessions', { email, password }),
      await api.get('users/me', {}, driver.cookie),
      await driver.send('POST', 'users/me/api_key', { password_challenge: password }),
    ];
    await stop();

    t.ok(refusals.every(({ status }) => status >= 400 && status < 500));
    t.same(
      holdingKeys.map(({ headers }) => headers['cache-control']),
      Array(4).fill('no-store'),
    );
    const everythingSaid = output() + refusals.map(({ text }) => text).join();
    for (const secret of [
      'horse',
      key,
      token,
      driver.cookie.cookie.split('.')[2],
      holdingKeys[3].attributes.api_key,
    ])
      t.notMatch(everythingSaid, secret);
  },
);
