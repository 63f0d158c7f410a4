import t from 'tap';
import {
  draftFromAddress,
  draftFromInput,
  draftFromQuery,
  plannerAddress,
  toInput,
  withWaypointAt,
} from './trip-draft.ts';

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
  drivingHours: '20:00-04:00',
  choice: null,
  areas: ['_p~iF~ps|U_ulLnnqC_mqNvxq`@~b_\\ghde@'],
  pins: [{ lat: 39.5, lng: -100, title: 'Fuel, <b>&</b> #1' }],
  track: '_p~iF~ps|U_ulLnnqC',
  speed: '55mph',
  vehicle: 'motorcycle',
  avoid: ['tolls', 'ferries'],
};

t.test('a trip survives being shared as an address, and being saved', async (t) => {
  t.strictSame(draftFromAddress(new URL(plannerAddress(draft), 'https://weather.example')), draft);
  t.strictSame(draftFromInput(toInput(draft, 'uk')), draft);
});

t.test('a picked time is what is planned, and the address keeps the deadline', async (t) => {
  const picked = { ...draft, choice: { depart_at: '2027-01-14T09:00:00-06:00' } };
  t.has(toInput(picked, 'uk'), { depart_at: picked.choice.depart_at, arrive_by: null });
  t.strictSame(draftFromAddress(new URL(plannerAddress(picked), 'https://weather.example')), picked);
});

t.test('a bare address drives 10 hours a day, and a damaged choice is left out', async (t) => {
  const bare = draftFromQuery(new URLSearchParams('from=a&to=b&choice={"depart_at'));
  t.match([toInput(bare, 'uk').max_drive_hours_per_day, bare.choice], [10, null]);
});

t.test('moving a waypoint changes that one alone', async (t) => {
  const places = ({ from, stops, to }) => [from, ...stops.map(({ place }) => place), to];
  for (const waypoint of [0, 1, 2, 3])
    t.same(places(withWaypointAt(draft, waypoint, 'moved')), places(draft).with(waypoint, 'moved'));
});
