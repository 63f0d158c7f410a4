import t from 'tap';
import { watchingSuite } from './testing/watching-suite.ts';

t.test('watched trips on SQLite', (t) => watchingSuite(t, () => ({})));
