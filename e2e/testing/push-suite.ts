import { setTimeout as sleep } from 'node:timers/promises';
import { fixedServer } from '@sweater-weather/platform/testing/local-server';
import { cookieOf } from './client.ts';
import { eventually } from './command.ts';
import { startInbox } from './inbox.ts';
import { startProduct } from './product.ts';
import { startPushService } from './push-service.ts';
import { confirmAddress, controlWeather, FOG, SNOW, TRIP } from './watched-trip.ts';

const HOUR_MS = 3_600_000;
/** Each copy looks for work four times a second. */
const SEVERAL_POLLS_MS = 800;

const counts = (devices) => devices.map(({ pushes }) => pushes.length);

/** Two copies on one store, with a mail server and a push service. `newStore` gives the settings of an empty store. */
export async function pushSuite(t, newStore) {
  async function start(t) {
    const [inbox, service] = [await startInbox(t), await startPushService(t)];
    const settings = {
      ...(await newStore(t)),
      SMTP_URL: inbox.url,
      WATCH_EVERY_SECONDS: '1',
      PUSH_ORIGINS: service.url,
      CONTACT: 'operator@example.com',
    };
    const { api, sandbox, clock, startCopy } = await startProduct(t, { settings, keys: false });
    const copy = await startCopy();
    const weather = controlWeather(sandbox);
    const owner = await api.signUp();
    const saved = await owner.send('POST', 'trips', TRIP);
    if (saved.status !== 201) throw new Error(saved.text);
    const { id } = saved.json.data;

    const confirm = () => confirmAddress(api, inbox, owner);

    /** A device that subscribes with these headers, by default those of the owner's first log-in. */
    async function subscribed(headers = owner.cookie) {
      const device = service.newDevice();
      const reply = await api.post('push_subscriptions', device.subscription, {
        ...headers,
        origin: api.url,
      });
      if (reply.status !== 201) throw new Error(reply.text);
      return device;
    }

    /** Lets an hour pass, in which the trip is checked and whatever is due goes out, which includes a push to `device`. */
    async function later(device?) {
      const attempts = device?.attempts;
      clock.advance(HOUR_MS);
      const checkedAt = async () =>
        Date.parse((await owner.send('GET', 'trips')).json.data[0].attributes.last_risk_at);
      await eventually('a check', async () => (await checkedAt()) === clock());
      if (device) await eventually('a push', () => device.attempts > attempts);
      await sleep(SEVERAL_POLLS_MS);
    }
    return { api, copy, owner, id, inbox, service, clock, weather, confirm, subscribed, later };
  }

  await t.test(
    'one change gives one signed and encrypted notice on each device, whatever fails',
    async (t) => {
      const { api, copy, owner, id, inbox, service, clock, weather, confirm, subscribed, later } =
        await start(t);
      const devices = [await subscribed(), await subscribed(), await subscribed()];
      const [phone, laptop] = devices;
      await owner.send('POST', 'push_subscriptions', phone.subscription);
      laptop.replies.push([503]);

      weather(FOG);
      await later(phone);
      t.same(counts(devices), [1, 0, 1], 'an unconfirmed address stops no push');
      const [{ message, headers, vapid }] = phone.pushes;
      t.match(message, {
        web_push: 8030,
        notification: {
          title: 'South: the risk is now moderate',
          body: /^The worst is near .*Fog.*\nThe best option now: .*Simulated/s,
          navigate: `${api.url}/trips/${id}`,
          tag: id,
          timestamp: clock(),
        },
      });
      const keyAt = async (server) =>
        (await server.get('push_subscriptions/key', {}, owner.cookie)).attributes.public_key;
      t.has(vapid, { publicKey: await keyAt(api), aud: service.url, sub: 'mailto:operator@example.com' });
      t.equal(await keyAt(copy), vapid.publicKey);
      t.match(headers, { urgency: 'high', topic: /^[\w-]{32}$/, 'content-encoding': 'aes128gcm' });
      const keptUntil = clock() + headers.ttl * 1000;
      t.equal(
        Math.floor((keptUntil - Date.parse('2027-01-16T10:00-07:00')) / (3 * HOUR_MS)),
        0,
        'until it arrives',
      );

      await later(laptop);
      await confirm();
      await eventually('the mail that waited', () => inbox.mails.pop());
      t.same(counts(devices), [1, 1, 1]);

      await owner.send('PATCH', 'users/me', { lang: 'de', units: 'metric' });
      weather(SNOW);
      inbox.refusals = 1;
      laptop.replies.push([429], [500]);
      const rounds = [];
      for (const awaited of [laptop, laptop, laptop, undefined]) {
        await later(awaited);
        rounds.push([inbox.mails.length, ...counts(devices)]);
      }
      t.same(rounds, [
        [0, 2, 1, 2],
        [1, 2, 1, 2],
        [1, 2, 2, 2],
        [1, 2, 2, 2],
      ]);
      t.match(phone.pushes[1].message.notification, {
        title: 'South: Das Risiko ist jetzt hoch',
        body: '-5 °C',
        lang: 'de',
      });
      t.equal(phone.pushes[1].headers.topic, headers.topic, 'so that it replaces one that is undelivered');
    },
  );

  await t.test('a subscription that is gone is dropped, and a redirect is not followed', async (t) => {
    const { weather, subscribed, later } = await start(t);
    const devices = [await subscribed(), await subscribed(), await subscribed(), await subscribed()];
    const [expired, unknown, moved, target] = devices;
    expired.replies.push([410]);
    unknown.replies.push([404]);
    moved.replies.push([307, { location: target.subscription.endpoint }]);
    for (const storm of [FOG, FOG, SNOW]) {
      weather(storm);
      await later(moved);
    }
    t.same(
      devices.map(({ attempts }) => attempts),
      [1, 1, 3, 2],
    );
  });

  await t.test('a subscription ends with whatever let it in, and only its owner can remove it', async (t) => {
    const { api, owner, weather, subscribed, later } = await start(t);
    const { email, password } = owner;
    const logIn = async () => cookieOf(await api.post('sessions', { email, password }));
    const fromBrowser = (cookie) => ({ ...cookie, origin: api.url });
    const [leaving, elsewhere, stranger] = [await logIn(), await logIn(), await api.signUp()];
    const devices = {
      kept: await subscribed(),
      removed: await subscribed(),
      takenOver: await subscribed(),
      loggedOut: await subscribed(leaving),
      byKey: await subscribed({ authorization: `Bearer ${owner.key}` }),
      otherLogIn: await subscribed(elsewhere),
    };
    const reached = () => Object.keys(devices).filter((name) => devices[name].pushes.splice(0).length > 0);
    const remove = (user, { subscription: { endpoint } }) =>
      user.send('DELETE', 'push_subscriptions', { endpoint });
    t.same(
      [(await remove(owner, devices.removed)).status, (await remove(stranger, devices.kept)).status],
      [204, 204],
    );
    await stranger.send('POST', 'push_subscriptions', devices.takenOver.subscription);
    await api.send('DELETE', 'sessions', undefined, fromBrowser(leaving));
    const { api_key } = (await owner.send('POST', 'users/me/api_key', { password_challenge: password }))
      .attributes;
    owner.send = (method, path) => api.send(method, path, undefined, { authorization: `Bearer ${api_key}` });
    weather(FOG);
    await later(devices.kept);
    t.same(reached(), ['kept', 'otherLogIn']);

    const change = {
      password: 'another one',
      password_confirmation: 'another one',
      password_challenge: password,
    };
    await api.send('PATCH', 'users/me', change, fromBrowser(owner.cookie));
    weather(SNOW);
    await later(devices.kept);
    t.same(reached(), ['kept']);
  });

  await t.test('bad subscriptions are refused, and an account keeps its ten newest', async (t) => {
    const { api, owner, service, clock, weather, subscribed, later } = await start(t);
    const unlisted = await fixedServer(t, { status: 201, body: '' });
    const { subscription } = service.newDevice();
    const offCurve = Buffer.alloc(65, 4).toString('base64url');
    async function refusalOf(changes) {
      const { status, error } = await owner.send('POST', 'push_subscriptions', {
        ...subscription,
        ...changes,
      });
      return `${status} ${error.code} ${error.source.pointer}`;
    }
    t.equal(await refusalOf({ endpoint: `${unlisted.url}/x` }), '422 unknown_push_service /endpoint');
    t.equal(
      await refusalOf({ keys: { ...subscription.keys, p256dh: offCurve } }),
      '422 invalid_push_key /keys/p256dh',
    );
    t.equal(
      await refusalOf({ keys: { ...subscription.keys, auth: 'short' } }),
      '422 invalid_push_key /keys/auth',
    );
    t.equal((await api.post('push_subscriptions', subscription)).status, 401);

    const devices = [];
    while (devices.length < 11) {
      clock.advance(1);
      devices.push(await subscribed());
    }
    weather(SNOW);
    await later(devices[1]);
    t.same([counts(devices), unlisted.requests], [[0, ...Array(10).fill(1)], []]);
  });
}
