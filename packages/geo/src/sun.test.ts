import fc from 'fast-check';
import { getPosition } from 'suncalc';
import t from 'tap';
import { angleBetween } from './geometry.ts';
import { sunAt } from './sun.ts';

t.test('agrees with suncalc, but for the refraction that it adds near the horizon', async (t) => {
  const instant = fc
    .integer({ min: 0, max: 20 * 365 * 24 * 60 })
    .map((minutes) => Date.UTC(2026, 0) + minutes * 60_000);
  const agrees = fc.property(
    fc.integer({ min: -80, max: 80 }),
    fc.integer({ min: -180, max: 180 }),
    instant,
    (lat, lng, at) => {
      const [ours, theirs] = [sunAt({ lat, lng }, at), getPosition(new Date(at), lat, lng)];
      const isOverhead = Math.abs(theirs.altitude) > 80;
      return (
        Math.abs(ours.altitude - theirs.altitude) < 0.7 &&
        (isOverhead || angleBetween(ours.azimuth, theirs.azimuth) < 0.2)
      );
    },
  );
  t.doesNotThrow(() => fc.assert(agrees, { seed: 1, numRuns: 2000 }));
});
