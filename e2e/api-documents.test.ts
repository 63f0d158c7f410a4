import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Validator } from '@seriousme/openapi-schema-validator';
import newman from 'newman';
import t from 'tap';
import { startProduct } from './testing/product.ts';

const { api } = await startProduct(t);

t.test('/openapi.json is valid OpenAPI, with the core routes', async (t) => {
  const document = await (await fetch(`${api.url}/openapi.json`)).json();
  t.same(await new Validator().validate(document), { valid: true });
  t.hasProps(
    document.paths,
    ['forecast', 'users', 'sessions', 'road_trip'].map((name) => `/api/v1/${name}`),
  );
});

t.test('the Postman collection passes in newman', async (t) => {
  const collection = fileURLToPath(
    new URL('../docs/sweater-weather.postman_collection.json', import.meta.url),
  );
  const { run } = await promisify(newman.run)({ collection, envVar: [{ key: 'baseUrl', value: api.url }] });
  t.same(
    run.failures.map(({ source, error }) => `${source.name}: ${error.message}`),
    [],
  );
  t.same([run.stats.requests.total, run.stats.assertions.total], [8, 16]);
});
