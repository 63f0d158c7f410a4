import t from 'tap';
import { savedTripsSuite } from './testing/saved-trips-suite.ts';

t.test('saved trips on SQLite', (t) => savedTripsSuite(t, {}));
