import t from 'tap';
import {
  isTimeZone,
  localDate,
  localDateTime,
  localIso,
  localTwelveHourTime,
  nextHalfHour,
  nextTimeOfDay,
  parseLocalTime,
  startOfLocalDay,
} from './local-time.ts';

const NEW_YORK = 'America/New_York';

t.test("reads the place's clock", async (t) => {
  const evening = Date.parse('2027-07-15T02:30Z');
  t.equal(localDate(evening, NEW_YORK), '2027-07-14');
  t.equal(localDateTime(evening, 'Asia/Kolkata'), '2027-07-15 08:00');
  t.equal(localTwelveHourTime(evening, NEW_YORK), '10:30 PM');
});

t.test('counts days by the calendar across a clock change', async (t) => {
  t.equal(startOfLocalDay(Date.parse('2027-03-14T05:30Z'), NEW_YORK, 1), Date.parse('2027-03-15T04:00Z'));
});

t.test('moves a skipped time forward and takes the first of a repeated one', async (t) => {
  t.equal(parseLocalTime('2027-03-14T02:00', NEW_YORK), Date.parse('2027-03-14T07:00Z'));
  t.equal(parseLocalTime('2027-11-07T01:00', NEW_YORK), Date.parse('2027-11-07T05:00Z'));
  t.equal(parseLocalTime('2027-11-07T01:00-05:00', NEW_YORK), Date.parse('2027-11-07T06:00Z'));
});

t.test('refuses what is no time or no zone', async (t) => {
  t.equal(parseLocalTime('2027-02-30T01:00', NEW_YORK), null);
  t.notOk(isTimeZone('Mars/Olympus'));
  t.ok(isTimeZone('Etc/GMT+9'));
});

t.test('writes the offset in force, on either side of a clock change', async (t) => {
  t.equal(localIso(Date.parse('2027-03-14T06:59Z'), NEW_YORK), '2027-03-14T01:59:00-05:00');
  t.equal(localIso(Date.parse('2027-03-14T07:00Z'), NEW_YORK), '2027-03-14T03:00:00-04:00');
  t.equal(localIso(Date.parse('2027-03-14T07:00Z'), 'Asia/Kathmandu'), '2027-03-14T12:45:00+05:45');
  const next = (hour) => nextTimeOfDay(Date.parse('2027-03-14T05:30Z'), NEW_YORK, hour * 3_600_000);
  t.same([next(8), next(2.5)], [Date.parse('2027-03-14T08:00-04:00'), Date.parse('2027-03-14T03:30-04:00')]);
  t.equal(
    nextHalfHour(Date.parse('2027-01-15T10:01+05:45'), 'Asia/Kathmandu'),
    Date.parse('2027-01-15T10:30+05:45'),
  );
});
