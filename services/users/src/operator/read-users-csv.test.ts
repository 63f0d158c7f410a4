import t from 'tap';
import { readUsersCsv } from './read-users-csv.ts';

/** A character at a time, so that every line end also falls between two chunks. */
async function read(text) {
  const rows = [];
  for await (const row of readUsersCsv([...text])) rows.push(row);
  return rows;
}

const cells = async (text) =>
  (await read(text)).map(({ email, passwordDigest, apiKey }) => [email, passwordDigest, apiKey]);

t.test('reads the same users however a spreadsheet saved them', async (t) => {
  const forms = [
    'email,password_digest,api_key\na@example.com,D1,K1\nb@example.com,D2,\n',
    'id,API Key,Email,Password Digest\r\n1,K1,a@example.com,D1\r\n2,NULL,b@example.com,D2',
    'sep=;\nUsers\n\n"email";"password_digest";"api_key"\n"a@example.com"; D1 ;K1\n;;\n\nb@example.com;D2\n',
    'email\tpassword_digest\tapi_key\ra@example.com\tD1\tK1\rb@example.com\tD2\t\r',
  ];
  for (const text of forms)
    t.strictSame(await cells(text), [
      ['a@example.com', 'D1', 'K1'],
      ['b@example.com', 'D2', undefined],
    ]);
});

t.test('numbers lines as an editor does', async (t) => {
  t.same(
    (await read('Users\nemail,password_digest\na,b\n\nc,d,e')).map(({ line, hasExtraCells }) => [
      line,
      hasExtraCells,
    ]),
    [
      [3, false],
      [5, true],
    ],
  );
});

t.test('says what is wrong with a file that it cannot read', async (t) => {
  await t.rejects(read('email,password\na,b'), /header row.*password_digest/);
  await t.rejects(read('email,email,password_digest'), /twice/);
  await t.rejects(read('email,password_digest\na,"secret'), {
    message: /^The file is not valid CSV: .* line 2\.$/,
  });
});
