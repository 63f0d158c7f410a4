import t from 'tap';
import { identifyTrip } from './calendar-trips.ts';

const [DENVER, OMAHA, CHICAGO] = [
  { lat: 39.739, lng: -104.99 },
  { lat: 41.257, lng: -95.937 },
  { lat: 41.878, lng: -87.63 },
];

const planOf = (time, { places = [DENVER, CHICAGO], breaks = 0, road = OMAHA } = {}) => ({
  depart_at: `2027-01-${time}:00-07:00`,
  points: [...places.map((place) => ({ kind: 'stop', ...place })), { kind: 'road', ...road }],
  breaks: Array(breaks).fill({}),
});

const tripOf = (asked, more = {}, earlier = []) =>
  identifyTrip({ asked, shown: asked, track: '', ...more }, earlier);

const MORNING = planOf('15T08:00');
const first = tripOf(MORNING);

t.test('on any device, a trip keeps its id when its times, road or nights change', async (t) => {
  t.equal(tripOf(planOf('15T08:10')).id, first.id);
  t.equal(tripOf(planOf('15T21:00', { breaks: 2, road: DENVER })).id, first.id, 'past midnight in UTC');
  t.equal(tripOf(MORNING, { shown: planOf('17T06:00') }).id, first.id, 'an option on another day');
});

t.test('ids are the same in every release', async (t) => {
  t.equal(first.id, 'd7329cc9-0d0d-554c-88e3-e07dd5d2fe4b');
});

t.test('another day, direction, stop or line is another trip', async (t) => {
  for (const earlier of [[], [first]]) {
    const others = [
      tripOf(planOf('16T08:00'), {}, earlier),
      tripOf(planOf('15T08:00', { places: [CHICAGO, DENVER] }), {}, earlier),
      tripOf(planOf('15T08:00', { places: [DENVER, OMAHA, CHICAGO] }), {}, earlier),
      tripOf(MORNING, { track: '_p~iF~ps|U' }, earlier),
    ];
    t.equal(new Set([first, ...others].map(({ id }) => id)).size, 5);
  }
});

t.test('a saved trip keeps its id whatever changes, and shares it with no other', async (t) => {
  const saved = tripOf(MORNING, { savedId: 'one' });
  t.equal(tripOf(planOf('20T08:00', { places: [DENVER, OMAHA] }), { savedId: 'one' }).id, saved.id);
  t.not(tripOf(MORNING, { savedId: 'two' }, [saved]).id, saved.id);
});

t.test('leaving now, before and after midnight, is one trip', async (t) => {
  const before = tripOf(planOf('15T23:55'));
  t.equal(tripOf(planOf('16T00:05'), {}, [before]).id, before.id);
});

t.test('a trip keeps its id once it is saved and moved, and its old day is free again', async (t) => {
  const saved = tripOf(MORNING, { savedId: 'one' }, [first]);
  const moved = tripOf(planOf('20T08:00'), { savedId: 'one' }, [saved]);
  t.same([saved.id, moved.id], [first.id, first.id]);
  t.not(tripOf(MORNING, {}, [moved]).id, first.id);
});

t.test('it counts the most drives that any download had', async (t) => {
  const long = tripOf(planOf('15T08:00', { breaks: 2 }), {}, [first]);
  t.same([first.drives, long.drives, tripOf(MORNING, {}, [long]).drives], [1, 3, 3]);
});
