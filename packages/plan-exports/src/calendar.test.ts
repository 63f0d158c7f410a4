import { messagesIn } from '@sweater-weather/messages/api';
import ICAL from 'ical.js';
import t from 'tap';
import { toCalendar } from './calendar.ts';

const PLAN = {
  start_city: 'Denver, CO',
  end_city: 'Chicago, IL',
  depart_at: '2027-01-15T08:00:00-07:00',
  arrive_at: '2027-01-16T16:00:00-06:00',
  breaks: [
    { place: 'Omaha, NE', arrive_at: '2027-01-15T17:00:00-06:00', depart_at: '2027-01-16T09:00:00-06:00' },
  ],
  stretches: [
    {
      from: { place: 'Des Moines, IA', at: '2027-01-16T11:00:00-06:00' },
      to: { place: 'Newton, IA', at: '2027-01-16T11:30:00-06:00' },
      reason: 'Heavy snow',
    },
  ],
  points: [],
  sources: [{ credit: 'Simulated weather' }],
};

const NOW = Date.parse('2027-01-14T12:00Z');

const fileOf = (plan, { drives = 1, now = NOW, url = 'https://example.com/plan' } = {}) =>
  toCalendar(plan, { trip: { id: 'trip', drives }, url, now }, messagesIn('en'));

/** Each event's properties, as Thunderbird's parser reads them from the file's bytes. */
const eventsIn = (file) =>
  new ICAL.Component(ICAL.parse(Buffer.from(file).toString()))
    .getAllSubcomponents('vevent')
    .map((event) => Object.fromEntries(event.jCal[1].map(([name, , , value]) => [name, value])));

t.test('each drive is an event, in UTC', async (t) => {
  t.hasStrict(eventsIn(fileOf(PLAN)), [
    { summary: 'Denver, CO to Omaha, NE', dtstart: '2027-01-15T15:00:00Z', dtend: '2027-01-15T23:00:00Z' },
    { summary: 'Omaha, NE to Chicago, IL', dtstart: '2027-01-16T15:00:00Z', dtend: '2027-01-16T22:00:00Z' },
  ]);
});

t.test('a drive lists its own bad stretches, and each credits the weather', async (t) => {
  const [first, second] = eventsIn(fileOf(PLAN)).map(({ description }) => description);
  t.notMatch(first, 'snow');
  t.match(second, '11:00 Des Moines, IA: Heavy snow');
  for (const description of [first, second]) t.match(description, 'Simulated weather');
});

t.test('a later download has the same UIDs, and outranks the first', async (t) => {
  const moved = { ...PLAN, breaks: [{ ...PLAN.breaks[0], place: 'Lincoln, NE' }] };
  const [first, later] = [fileOf(PLAN), fileOf(moved, { now: NOW + 1000 })].map(eventsIn);
  for (const events of [first, later]) t.hasStrict(events, [{ uid: 'trip-1' }, { uid: 'trip-2' }]);
  t.equal(later[0].sequence, first[0].sequence + 1);
  t.ok(first[0].sequence > 0 && first[0].sequence < 2 ** 31);
  t.hasStrict(later[0], { dtstamp: '2027-01-14T12:00:01Z', 'last-modified': '2027-01-14T12:00:01Z' });
});

t.test('a drive that an earlier download had, and this plan has not, is cancelled', async (t) => {
  t.strictSame(
    eventsIn(fileOf(PLAN, { drives: 3 })).map(({ uid, status }) => `${uid} ${status}`),
    ['trip-1 CONFIRMED', 'trip-2 CONFIRMED', 'trip-3 CANCELLED'],
  );
});

const NAMES = [
  'Петропавловск-Камчатский, Камчатский край',
  '北海道札幌市中央区北一条西二丁目の時計台の前',
  'مطار الملك عبد العزيز الدولي، جدة',
  '🏔️👨‍👩‍👧‍👦🇳🇴'.repeat(4),
  String.raw`Mum's; "the lake", C:\new\n`,
  'Home\nLOCATION:elsewhere\nEND:VEVENT',
  ' '.repeat(160),
];

for (const name of NAMES) {
  t.test(`${JSON.stringify(name.slice(0, 12))} is folded at 75 octets, and read back whole`, async (t) => {
    // The padding moves the fold to each byte of a character in turn.
    for (const padding of ['', 'a', 'aa', 'aaa']) {
      const text = padding + name;
      const file = fileOf({ ...PLAN, start_city: text, sources: [{ credit: text }] });
      const lines = file.split('\r\n');
      t.equal(lines.pop(), '', 'the last line ends too');
      t.strictSame(
        lines.filter((line) => Buffer.byteLength(line) > 75 || /[\r\n]|\p{Surrogate}/u.test(line)),
        [],
      );
      const [{ summary, description }] = eventsIn(file);
      t.equal(summary, `${text} to Omaha, NE`);
      t.equal(description.slice(-text.length), text);
    }
  });
}

t.test('any line break stays one, and other control characters are left out', async (t) => {
  const [{ summary }] = eventsIn(fileOf({ ...PLAN, start_city: 'a\r\nb\rc\u0000\u001b\u007f\td' }));
  t.equal(summary, 'a\nb\nc\td to Omaha, NE');
});
