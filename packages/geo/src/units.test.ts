import t from 'tap';
import { showDistance, showTemperature } from './units.ts';

t.test('keeps null, zero and nearly zero apart, with no negative zero', async (t) => {
  t.equal(showTemperature(null, 'metric'), null);
  t.equal(showTemperature(null, 'imperial'), null);
  t.ok(Object.is(showTemperature(0, 'metric'), 0));
  t.ok(Object.is(showTemperature(-0.04, 'metric'), 0));
});

t.test('converts to one decimal', async (t) => {
  t.equal(showTemperature(28.7, 'imperial'), 83.7);
  t.equal(showDistance(10_000, 'imperial'), 6.2);
  t.equal(showDistance(10_050, 'metric'), 10.1);
});
