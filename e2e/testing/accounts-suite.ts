import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@sweater-weather/platform/testing/scratch';
import bcrypt from 'bcrypt';
import { cookieOf } from './client.ts';
import { eventually, runCommand } from './command.ts';
import { startProduct } from './product.ts';

const CHALLENGE = { password_challenge: 'password' };
const MINUTE_MS = 60_000;

/** The promises about accounts, through the gateway. `settings` choose the store. */
export async function accountsSuite(t, settings) {
  const { api, startCopy, clock, environment } = await startProduct(t, { settings });
  const logIn = ({ email, password }, at = api) => at.post('sessions', { email, password });
  const statusWith = async (headers, at = api) => (await at.get('users/me', {}, headers)).status;
  const bearer = (key) => ({ authorization: `Bearer ${key}` });

  const mailFolder = join(environment.DATA_DIR, 'mail');
  const seenTokens = new Set();
  async function resetTokenFor({ email }) {
    await api.post('password_resets', { email });
    const token = await eventually('the mail', () =>
      readdirSync(mailFolder)
        .map((file) => readFileSync(join(mailFolder, file), 'utf8'))
        .filter((mail) => mail.includes(`To: ${email}`))
        .map((mail) => /^\S{60,}$/m.exec(mail.replace(/^http.*/gm, ''))?.[0])
        .find((token) => token && !seenTokens.has(token)),
    );
    seenTokens.add(token);
    clock.advance(1);
    return token;
  }
  const reset = async (token, password = 'new password') =>
    (await api.send('PUT', 'password_resets', { token, password })).status;

  async function administrator() {
    const admin = await api.signUp();
    await runCommand(['users', 'promote', admin.email.toUpperCase()], environment);
    return admin;
  }

  await t.test('sign-up and log-in set a cookie that holds a JWT, and log-out really ends it', async (t) => {
    const driver = await api.signUp();
    t.match(
      driver.reply.headers['set-cookie'],
      /^\w+=[\w-]+\.[\w-]+\.[\w-]+; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Lax$/,
    );
    const second = cookieOf(await logIn(driver));
    t.same([await statusWith(driver.cookie), await statusWith(second)], [200, 200]);

    const out = await api.send('DELETE', 'sessions', undefined, driver.cookie);
    t.match([out.status, out.headers['set-cookie']], [204, /=; Max-Age=0/]);
    t.same([await statusWith(driver.cookie), await statusWith(second)], [401, 200]);
    t.equal(await statusWith({ cookie: `${second.cookie}x` }), 401);

    const secure = await startCopy({ PUBLIC_URL: 'https://weather.example' });
    t.match((await logIn(driver, secure)).headers['set-cookie'], /; Secure/);
    clock.advance(30 * 24 * 60 * MINUTE_MS);
    t.equal(await statusWith(second), 401);
  });

  await t.test('a cookie alone authorises no write from another origin, and no road trip', async (t) => {
    const { cookie, key } = await api.signUp();
    const write = async (headers) =>
      (await api.send('PATCH', 'users/me', { units: 'metric' }, { ...cookie, ...headers })).status;
    for (const origin of ['https://evil.example', 'null', 'http://127.0.0.1:1'])
      t.equal(await write({ origin }), 403);
    t.equal(await write({ 'sec-fetch-site': 'same-site' }), 403);
    t.equal((await api.get('users/me', {}, cookie)).attributes.units, 'imperial');
    t.equal(await write({ origin: api.url, 'sec-fetch-site': 'same-origin' }), 200);
    t.equal(await write({ origin: 'https://app.example', ...bearer(key) }), 200);
    t.equal(await write(bearer('sw_wrong')), 401);
    t.equal(
      (await api.post('road_trip', { origin: 'denver,co', destination: 'pueblo,co' }, cookie)).status,
      401,
    );
  });

  await t.test('preferred units need no password, and are the default for trips', async (t) => {
    const driver = await api.signUp();
    const temperature = async (more?) =>
      (await driver.roadTrip('denver,co', 'pueblo,co', more)).attributes.weather_at_eta.temperature;
    const [fahrenheit, celsius] = [await temperature(), await temperature({ units: 'metric' })];
    const { attributes } = await driver.send('PATCH', 'users/me', { units: 'Metric', role: 'admin' });
    t.strictSame(attributes, {
      email: driver.email,
      email_confirmed: false,
      display_name: null,
      lang: 'en',
      api_key: driver.key,
      units: 'metric',
      role: 'user',
      created_at: attributes.created_at,
    });
    t.same([await temperature(), await temperature({ units: 'imperial' })], [celsius, fahrenheit]);
  });

  await t.test('a new email, password or key, and deletion, need the current password', async (t) => {
    const driver = await api.signUp();
    const changes = [
      ['PATCH', 'users/me', { email: 'thief@example.com', units: 'metric' }],
      ['PATCH', 'users/me', { password: 'stolen account' }],
      ['POST', 'users/me/api_key', {}],
      ['DELETE', 'users/me', {}],
    ];
    for (const [method, path, body] of changes) {
      t.has((await driver.send(method, path, body)).error, {
        status: '400',
        source: { pointer: '/password_challenge' },
      });
      t.equal((await driver.send(method, path, { ...body, password_challenge: 'a guess' })).status, 403);
    }
    t.same((await logIn(driver)).json, driver.reply.json);

    const other = await api.signUp();
    t.equal(
      (await driver.send('PATCH', 'users/me', { email: other.email, ...CHALLENGE })).error.code,
      'email_taken',
    );
    await driver.send('PATCH', 'users/me', { email: ` New-${driver.email}`, ...CHALLENGE });
    t.same(
      [(await logIn(driver)).status, (await logIn({ ...driver, email: `new-${driver.email}` })).status],
      [401, 200],
    );
  });

  await t.test('a new password ends the other log-ins', async (t) => {
    const driver = await api.signUp();
    const other = cookieOf(await logIn(driver));
    await statusWith(other);
    await api.send('PATCH', 'users/me', { password: 'new password', ...CHALLENGE }, driver.cookie);
    t.same([await statusWith(driver.cookie), await statusWith(other)], [200, 401]);
    t.same(
      [(await logIn(driver)).status, (await logIn({ ...driver, password: 'new password' })).status],
      [401, 200],
    );
  });

  await t.test(
    'a replaced key and a disabled or deleted user are refused at once here, and within 5 s elsewhere',
    async (t) => {
      const [elsewhere, admin] = [await startCopy(), await administrator()];
      const endings = {
        replaced: (driver) => driver.send('POST', 'users/me/api_key', CHALLENGE),
        disabled: (driver) => admin.send('PATCH', `admin/users/${driver.id}`, { disabled: true }),
        deleted: (driver) => driver.send('DELETE', 'users/me', CHALLENGE),
        removed: (driver) => admin.send('DELETE', `admin/users/${driver.id}`),
      };
      for (const [name, end] of Object.entries(endings)) {
        const driver = await api.signUp();
        const trip = async (at) =>
          (await at.post('road_trip', { origin: '0,0', destination: '0,0' }, bearer(driver.key))).status;
        t.same([await trip(api), await trip(elsewhere)], [200, 200]);
        await end(driver);
        t.equal(await trip(api), 401, name);
        clock.advance(5000);
        t.equal(await trip(elsewhere), 401, name);
        t.equal(await statusWith(driver.cookie), name === 'replaced' ? 200 : 401);
        t.equal((await logIn(driver)).status, { replaced: 200, disabled: 403 }[name] ?? 401);
      }
    },
  );

  await t.test('a reset token works once, for 15 minutes, and dies with the password', async (t) => {
    const driver = await api.signUp();
    const [known, unknown] = await Promise.all(
      [driver.email, 'nobody@example.com'].map((email) => api.post('password_resets', { email })),
    );
    t.same([known.status, known.text], [unknown.status, unknown.text]);
    clock.advance(1);

    const [first, second] = [await resetTokenFor(driver), await resetTokenFor(driver)];
    t.same([await reset(`${first}x`), await reset('nonsense'), await reset(first, 'short')], [422, 422, 422]);
    clock.advance(14 * MINUTE_MS);
    t.same((await Promise.all([reset(first), reset(first)])).sort(), [204, 422]);
    t.equal(await reset(second, 'another password'), 422);
    t.same(
      [await statusWith(driver.cookie), (await logIn({ ...driver, password: 'new password' })).status],
      [401, 200],
    );

    const late = await api.signUp();
    const token = await resetTokenFor(late);
    clock.advance(15 * MINUTE_MS);
    t.equal(await reset(token), 422);
  });

  await t.test('only administrators manage users, and no body sets a role', async (t) => {
    const admin = await administrator();
    const email = 'upstart@example.com';
    const upstart = await api.post('users', {
      email,
      password: 'password',
      password_confirmation: 'password',
      role: 'admin',
    });
    const path = `admin/users/${upstart.json.data.id}`;
    for (const [method, to, body] of [
      ['GET', 'admin/users'],
      ['GET', path],
      ['PATCH', path, { disabled: true }],
      ['DELETE', path],
    ]) {
      t.same(
        [
          (await api.send(method, to, body, cookieOf(upstart))).status,
          (await api.send(method, to, body)).status,
        ],
        [403, 401],
      );
    }

    const { attributes } = await admin.send('PATCH', path, { disabled: false, role: 'admin' });
    t.strictSame(attributes, {
      email,
      email_confirmed: false,
      display_name: null,
      role: 'user',
      disabled: false,
      created_at: attributes.created_at,
    });
    t.equal((await admin.send('GET', 'admin/users/nobody')).status, 404);
    t.equal((await admin.send('DELETE', `admin/users/${admin.id}`)).status, 403);

    const paged = [];
    for (let query = 'limit=3'; query; ) {
      const { data, meta } = (await admin.send('GET', `admin/users?${query}`)).json;
      paged.push(...data);
      query = meta.next_cursor && `limit=3&cursor=${meta.next_cursor}`;
    }
    t.ok(paged.length > 6);
    t.same(paged, (await admin.send('GET', 'admin/users?limit=100')).json.data);
    t.match(await runCommand(['users', 'promote', 'nobody@example.com'], environment), {
      code: 1,
      output: /No account/,
    });
  });

  await t.test('imported users keep their passwords and keys, under either kind of hashing', async (t) => {
    const digest = (await bcrypt.hash('rails password', 4)).slice(4);
    const file = join(scratchFolder(), 'users.csv');
    const rows = [
      'email,password_digest,api_key',
      `A@rails.example,$2a$${digest},jgn983hy48thw9begh98h4539h4`,
      `b@rails.example,$2b$${digest},`,
      `y@rails.example,$2y$${digest},`,
      `not an email,$2a$${digest},`,
      'plain@rails.example,hunter2hunter2,',
      `a@rails.example,$2a$${digest},`,
      `copy@rails.example,$2a$${digest},jgn983hy48thw9begh98h4539h4`,
    ];
    writeFileSync(file, rows.join('\n'));

    const first = await runCommand(['users', 'import', file], environment);
    t.match(first, { code: 1, output: /3 imported, 0 already there, 4 refused/ });
    t.match(first.output, /Line 5: email.*\nLine 6: password_digest.*\nLine 7: .*line 2.*\nLine 8: api_key/);
    t.notMatch(first.output, /hunter2|jgn983/);
    t.equal(await statusWith(bearer('jgn983hy48thw9begh98h4539h4')), 200);

    const withArgon = await startCopy({ PASSWORD_HASH: 'argon2id' });
    for (const email of ['a@rails.example', 'b@rails.example', 'y@rails.example']) {
      const statuses = [];
      for (const at of [withArgon, withArgon, api, api])
        statuses.push((await logIn({ email, password: 'rails password' }, at)).status);
      t.same(
        [...statuses, (await logIn({ email, password: 'wrong password' })).status],
        [200, 200, 200, 200, 401],
      );
    }
    t.match(
      (await runCommand(['users', 'import', file], environment)).output,
      /0 imported, 3 already there, 4 refused/,
    );
  });
}
