import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import t from 'tap';
import { findAddresses } from './addresses.ts';
import { findRoad, total, withoutTolls } from './roads.ts';

const roadBetween = (from, to) => findRoad(findAddresses(from)[0], findAddresses(to)[0]);
const count = (road, wanted) => road.filter(({ kind }) => kind === wanted).length;

t.test('an island near the shore has a ferry in both directions, and the mainland has none', async (t) => {
  const ends = ['Stockholm, Sweden', 'Visby, Sweden'];
  t.equal(count(roadBetween(...ends), 'ferry'), 1);
  t.equal(count(roadBetween(...ends.toReversed()), 'ferry'), 1);
  t.equal(count(roadBetween('Berlin, Germany', 'Paris, France'), 'ferry'), 0);
});

t.test('a long road has tolls, and avoiding them takes longer', async (t) => {
  const fastest = roadBetween('New York, NY', 'Los Angeles, CA');
  const free = withoutTolls(fastest);
  t.ok(count(fastest, 'toll') > 0);
  t.equal(count(free, 'toll'), 0);
  t.ok(total(free, 'seconds') > total(fastest, 'seconds'));
});

t.test('a road across empty country goes from town to town', async (t) => {
  const isInTown = (point) => loadGazetteer().nearestTown(point, { withinMetres: 100, minPopulation: 1000 });
  for (const ends of [
    ['Seattle, WA', 'Salt Lake City, UT'],
    ['St. Louis, MO', 'Boise, ID'],
  ]) {
    const hoursToTowns = [0];
    for (const { to, seconds } of roadBetween(...ends)) {
      hoursToTowns[0] += seconds / 3600;
      if (isInTown(to)) hoursToTowns.unshift(0);
    }
    t.ok(Math.max(...hoursToTowns) < 6, ends.join(' to '));
  }
});
