import t from 'tap';
import { draftFromInput, draftFromQuery, plannerAddress, toInput, withWaypointAt } from './trip-draft.ts';

const draft = {
  from: 'A&B, CO',
  to: 'Łódź',
  stops: [
    { place: 'Hays, KS', stayMinutes: '0' },
    { place: '39.1,-94.6', stayMinutes: '90' },
  ],
  when: 'arrive',
  time: '2027-01-15T08:00:00+05:30',
  flexibleHours: '0',
  dailyHours: '9',
  vehicle: 'motorcycle',
  avoid: ['tolls', 'ferries'],
};

t.test('a trip survives being shared as an address, and being saved', async (t) => {
  t.strictSame(draftFromQuery(new URL(plannerAddress(draft), 'https://weather.example').searchParams), draft);
  t.strictSame(draftFromInput(toInput(draft)), draft);
});

t.test('moving a waypoint changes that one alone', async (t) => {
  const places = ({ from, stops, to }) => [from, ...stops.map(({ place }) => place), to];
  for (const waypoint of [0, 1, 2, 3])
    t.same(places(withWaypointAt(draft, waypoint, 'moved')), places(draft).with(waypoint, 'moved'));
});
