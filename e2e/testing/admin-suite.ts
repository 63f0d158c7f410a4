import { runCommand } from './command.ts';
import { startProduct } from './product.ts';

export async function adminSuite(t, settings) {
  const { api, environment, clock } = await startProduct(t, { settings });
  const admin = await api.signUp('admin@example.com');
  async function setRole(command) {
    t.equal((await runCommand(['users', command, admin.email], environment)).code, 0);
    // Past the gateway's memory of who a key belongs to.
    clock.advance(10_000);
  }
  await setRole('promote');
  const create = (email, display_name) =>
    admin.send('POST', 'admin/users', { email, display_name, password: 'password', role: 'admin' });
  const search = async (q) =>
    (await admin.send('GET', `admin/users?${new URLSearchParams({ q })}`)).json.data.map(
      ({ attributes }) => attributes.email,
    );

  const created = await create('Elodie@example.com', ' Élodie\n[100%] ');
  t.has(created.attributes, { email: 'elodie@example.com', display_name: 'Élodie [100%]', role: 'user' });
  t.same(
    [created.status, 'api_key' in created.attributes, 'set-cookie' in created.headers],
    [201, false, false],
  );
  t.equal((await create('elodie@example.com')).error.code, 'email_taken');
  for (const q of ['ELOD', 'élodie [', '0%]']) t.same(await search(q), ['elodie@example.com'], q);
  for (const q of ['.*', '*', '?', '_', '^']) t.same(await search(q), [], q);

  const edit = (body) => admin.send('PATCH', `admin/users/${created.json.data.id}`, body);
  t.has((await edit({ email: 'e@example.com', display_name: '', role: 'admin' })).attributes, {
    email: 'e@example.com',
    display_name: null,
    role: 'user',
    disabled: false,
  });
  t.same(
    [
      (await edit({ email: admin.email })).status,
      (await edit({ email: 'no' })).status,
      (await edit({})).status,
    ],
    [422, 422, 400],
  );
  t.equal((await api.post('sessions', { email: 'e@example.com', password: 'password' })).status, 200);

  await setRole('demote');
  t.equal((await create('late@example.com')).status, 403);
}
