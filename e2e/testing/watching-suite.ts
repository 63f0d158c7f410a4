import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from './command.ts';
import { startInbox } from './inbox.ts';
import { startProduct } from './product.ts';
import { confirmAddress, controlWeather, FOG, SNOW, TRIP } from './watched-trip.ts';
import { CALM } from './weather.ts';

const HOUR_MS = 3_600_000;
const FORECASTERS = ['open-meteo', 'nws-forecast', 'met-norway'];
/** Each copy looks for work four times a second. */
const SEVERAL_POLLS_MS = 1200;

/** Two copies on one store, with a real SMTP server. `newStore` gives the settings of an empty store. */
export async function watchingSuite(t, newStore) {
  async function start(t) {
    const inbox = await startInbox(t);
    const settings = {
      ...(await newStore(t)),
      SMTP_URL: inbox.url,
      WATCH_EVERY_SECONDS: '1',
      WATCH_MAX_TRIPS: '2',
    };
    const product = await startProduct(t, { settings, keys: false });
    const { api, sandbox, clock, startCopy } = product;
    await startCopy();
    const weather = controlWeather(sandbox);

    const confirm = (driver) => confirmAddress(api, inbox, driver);
    const owner = await api.signUp('owner@example.com');
    await confirm(owner);
    const save = async (more = {}) =>
      `trips/${(await owner.send('POST', 'trips', { ...TRIP, ...more })).json.data.id}`;
    const shown = async () => (await owner.send('GET', 'trips')).json.data[0].attributes;

    /** Moves the clock past the forecast's life, and gives the mails that follow. */
    async function later(ms = HOUR_MS, { isPlanned = true } = {}) {
      clock.advance(ms);
      if (isPlanned)
        await eventually('a check', async () => Date.parse((await shown()).last_risk_at) === clock());
      await sleep(SEVERAL_POLLS_MS);
      return inbox.mails.splice(0);
    }
    return { ...product, inbox, owner, confirm, save, shown, weather, later };
  }

  await t.test('a check asks for no second opinion, and opening the trip does', async (t) => {
    const { owner, save, weather, later, sandbox } = await start(t);
    const modelCalls = () => sandbox.calls('open-meteo').filter(({ url }) => url.searchParams.has('models'));
    const path = await save();
    weather(FOG);
    t.equal((await later()).length, 1);
    t.equal(modelCalls().length, 0);
    await owner.send('GET', path);
    // A plan hardly waits for it.
    t.equal(await eventually('a second opinion', () => modelCalls().length), 1);
  });

  await t.test(
    'confirming an address delivers the warning that still stands, and no all-clear',
    async (t) => {
      const { api, inbox, confirm, save, weather, later } = await start(t);
      const [early, late] = [await api.signUp('early@example.com'), await api.signUp('late@example.com')];
      for (const driver of [early, late]) await driver.send('POST', 'trips', TRIP);
      await save({ depart_at: '2027-01-16T10:30' });
      const readers = (mails) => mails.map(({ to }) => to).sort();
      weather(SNOW);
      t.same(readers(await later()), ['owner@example.com']);

      await confirm(early);
      const warning = await eventually('the warning', () => inbox.mails.pop());
      t.match(warning, { to: 'early@example.com', subject: /the risk is now high$/ });

      weather({});
      await later();
      t.same(readers(await later()), ['early@example.com', 'owner@example.com']);
      await confirm(late);
      t.same(await later(), []);
    },
  );

  await t.test('each new closure gives one notice, and a feed that fails opens no road', async (t) => {
    const { save, later, sandbox } = await start(t);
    const issuedAt = Date.parse('2027-01-10T12:00Z');
    const close = (...longitudes) =>
      sandbox.setRoadReports(({ lng }) =>
        longitudes.some((each) => Math.abs(lng - each) < 0.3)
          ? [{ kind: 'closure', cause: 'weather', issuedAt, note: 'Drifts <b>deep</b> & "wide"' }]
          : [],
      );
    await save({ origin: 'Lincoln, NE', destination: 'North Platte, NE' });
    close(-98);
    const [notice, ...more] = await later();
    t.same(more, []);
    t.match(notice, { subject: 'South: the road is closed', text: /Road closed: .*Drifts.*& "wide"/s });
    t.notMatch(notice.html, /<b>/);
    t.same(await later(), []);
    close(-98, -100);
    t.equal((await later()).length, 1, 'though the risk can rise no further');

    close();
    sandbox.break('midwest-roads', 'error');
    for (const hours of [3, 1, 1]) t.same(await later(hours * HOUR_MS), []);
    sandbox.break('midwest-roads', null);
    t.same(await later(), []);
    t.match(await later(), { length: 1, 0: { subject: /has cleared$/ } });
  });

  await t.test('a road that is closed now, with no end, is told though it may open in time', async (t) => {
    const { save, later, sandbox, shown } = await start(t);
    await save({ origin: 'Lincoln, NE', destination: 'North Platte, NE' });
    sandbox.setRoadReports(({ lng }) =>
      Math.abs(lng + 98) < 0.3 ? [{ kind: 'closure', cause: 'weather' }] : [],
    );
    t.match(await later(), {
      length: 1,
      0: { subject: /the road is closed$/, text: /Check that it is open before you go/ },
    });
    t.equal((await shown()).last_risk, 'low');
    t.same([await later(), await later(), await later()], [[], [], []]);
  });

  await t.test('a storm that appears gives exactly one notice, and so does its clearing', async (t) => {
    const { owner, save, shown, weather, later, startCopy, sandbox } = await start(t);
    await owner.send('PATCH', 'users/me', { display_name: 'Ann <i>', units: 'metric' });
    const path = await save({ name: '<b>Ski</b> & "sun"\r\nBcc: x@example.com' });
    t.has(await shown(), { watch: true, last_risk: 'none' });

    weather(SNOW);
    const [notice, ...more] = await later();
    t.same(more, []);
    t.has(notice, {
      to: 'owner@example.com',
      subject: '<b>Ski</b> & "sun"  Bcc: x@example.com: the risk is now high',
    });
    t.match(
      notice.text,
      /Hello Ann <i>,.*on Saturday at 10:00.*Heavy snow: 30 mm\/h, -5 °C.*Do not go.*Simulated/s,
    );
    t.match(notice.text, `/${path}`);
    t.notMatch(notice.html, /<b>|<i>/);
    t.equal((await fetch(/<img src="([^"]+)"/.exec(notice.html)[1].replaceAll('&amp;', '&'))).status, 200);

    await startCopy();
    t.same(await later(), [], 'a new copy repeats nothing');
    weather({});
    const { last_risk_at } = await shown();
    for (const provider of FORECASTERS) sandbox.break(provider, 'error');
    t.same(await later(HOUR_MS, { isPlanned: false }), [], 'an old copy clears nothing');
    t.match(await later(7 * HOUR_MS, { isPlanned: false }), {
      length: 1,
      0: { subject: /we cannot check its weather$/, text: /last check was 8 hours ago.*: high\./s },
    });
    t.same(await later(HOUR_MS, { isPlanned: false }), [], 'a lapse is told once');
    t.has(await shown(), { last_risk: 'high', last_risk_at }, 'and neither counts as a check');
    t.equal(Date.parse((await shown()).check_due_at), Date.parse(last_risk_at) + 1000);

    for (const provider of FORECASTERS) sandbox.break(provider, null);
    t.same(await later(), []);
    t.match(await later(), { length: 1, 0: { subject: /the weather has cleared$/ } });
  });

  await t.test(
    'members who opt in and confirm get it in their language, and a failed send is retried',
    async (t) => {
      const { api, owner, inbox, confirm, save, weather, later } = await start(t);
      const path = await save();
      const { token } = (await owner.send('POST', `${path}/invitation`)).attributes;
      const members = {};
      for (const name of ['german', 'silent', 'moved', 'removed']) {
        const member = await api.signUp(`${name}@example.com`);
        members[name] = member;
        await member.send('POST', 'trip_memberships', { token });
        t.equal((await confirm(member)).status, 204);
        if (name !== 'silent')
          t.has((await member.send('PATCH', path, { watch: true })).attributes, { watch: true });
      }
      await members.german.send('PATCH', 'users/me', { lang: 'de', display_name: 'Jörg' });
      const moved = await members.moved.send('PATCH', 'users/me', {
        email: 'new@example.com',
        password_challenge: 'password',
      });
      t.equal(moved.attributes.email_confirmed, false);
      t.equal((await members.silent.send('PATCH', path, { watch: true, name: 'Mine' })).status, 403);
      t.equal((await members.silent.send('DELETE', `${path}/members/${members.removed.id}`)).status, 403);
      t.equal((await owner.send('DELETE', `${path}/members/${members.removed.id}`)).status, 204);
      t.equal((await members.removed.send('GET', `${path}/members`)).status, 404);
      const listed = (await members.silent.send('GET', `${path}/members`)).json.data.map(
        ({ attributes }) => `${attributes.role} ${attributes.name}`,
      );
      t.same(listed.sort(), [
        'member Jörg',
        'member new@example.com',
        'member silent@example.com',
        'owner owner@example.com',
      ]);

      weather(FOG);
      inbox.refusals = 2;
      t.same([await later(), inbox.refusals], [[], 0]);
      const mails = (await later()).sort((one, other) => one.to.localeCompare(other.to));
      t.same(
        mails.map(({ to, subject }) => `${to} ${subject}`),
        [
          'german@example.com South: Das Risiko ist jetzt mäßig',
          'owner@example.com South: the risk is now moderate',
        ],
      );

      t.match(mails[1].text, 'The best option now: ');

      const { unsubscribe } = mails[0].headers.get('list');
      const oneClick = (url) =>
        fetch(url, { method: 'POST', body: new URLSearchParams({ 'List-Unsubscribe': 'One-Click' }) });
      t.same(
        [(await oneClick(`${unsubscribe.url}x`)).status, (await oneClick(unsubscribe.url)).status],
        [422, 204],
      );
      weather(SNOW);
      t.same(
        (await later()).map(({ to }) => to),
        ['owner@example.com'],
      );
    },
  );

  await t.test(
    'a storm on the last morning of a trip with pinned nights is told at the next check',
    async (t) => {
      const { owner, save, shown, weather, later, sandbox, clock } = await start(t);
      const trip = {
        destination: 'Pittsburgh, PA',
        depart_at: '2027-01-15T10:00',
        max_drive_hours_per_day: 9,
      };
      const [{ input, breaks }] = (await owner.send('POST', 'trip_plans', { origin: TRIP.origin, ...trip }))
        .attributes.options;
      t.equal(breaks.length, 2);
      await save(input);
      weather({});
      t.same(await later(2 * HOUR_MS), []);

      const lastMorning = Date.parse(breaks[1].depart_at);
      sandbox.setWeather((_, at) => ({
        ...CALM,
        ...(at >= lastMorning && at < lastMorning + 3 * HOUR_MS && SNOW),
      }));
      const [notice] = await later();
      t.has(await shown(), { last_risk: 'high', last_risk_at: new Date(clock()).toISOString() });
      t.match(notice.subject, /the risk is now high$/);
      t.match(notice.text, /The best option now: .*Sunday.* heavy snow/);
    },
  );

  await t.test('a trip is watched while it is driven, and no longer once it has arrived', async (t) => {
    const { save, shown, weather, later, sandbox } = await start(t);
    await save({ destination: 'Omaha, NE', depart_at: '2027-01-15T10:00' });
    weather(SNOW, ({ lng }) => lng < -104.5);
    t.same(await later(3 * HOUR_MS), [], 'snow behind the driver');
    weather(SNOW, ({ lng }) => lng > -97.5);
    const [notice] = await later();
    t.match(notice.text, /near .*, NE/);
    t.notMatch(notice.text, 'from Denver');

    await later(9 * HOUR_MS, { isPlanned: false });
    t.equal((await shown()).watch, false);
    const calls = sandbox.calls().length;
    await later(HOUR_MS, { isPlanned: false });
    t.equal(sandbox.calls().length, calls);
  });

  await t.test('watching needs a time to come, and is limited for each account', async (t) => {
    const { owner, save, shown } = await start(t);
    const codeFor = async (more) => (await owner.send('POST', 'trips', { ...TRIP, ...more })).error?.code;
    t.same(
      [await codeFor({ depart_at: null }), await codeFor({ depart_at: '2027-01-01T08:00' })],
      ['nothing_to_watch', 'too_late'],
    );
    const [, path] = [await save(), await save({ depart_at: null, arrive_by: '2027-06-01T12:00' })];
    t.same([await codeFor({}), (await owner.send('GET', 'trips')).json.data.length], ['too_many_watched', 2]);
    t.has(await shown(), { watch: true, last_risk: 'unknown' });
    t.has((await owner.send('PATCH', path, { arrive_by: null })).attributes, {
      watch: false,
      last_risk: null,
    });
    t.equal(await codeFor({}), undefined);
  });
}
