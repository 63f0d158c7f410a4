import t from 'tap';
import { hourOf } from '../testing/forecast-hours.ts';
import { describeDay } from './describe-day.ts';

const DAY = {
  summary: { sky: 'unknown', condition: "the provider's word" },
  sunriseAt: null,
  sunsetAt: null,
};

/** `spells` are `[sky, from, to]` over a clear day, whose daylight is from 07:00 to 17:00. */
const hoursWith = (...spells) =>
  Array.from({ length: 24 }, (_, hour) =>
    hourOf(hour, { sky: spells.find(([, from, to]) => hour >= from && hour < to)?.[0] ?? 'clear' }),
  );
const conditionWith = (...spells) => describeDay(DAY, hoursWith(...spells)).condition;

t.test('a day is named for what prevails in daylight', async (t) => {
  t.equal(conditionWith(['overcast', 11, 13]), 'clear');
  t.equal(conditionWith(['fog', 3, 4]), 'clear');
  t.equal(conditionWith(['overcast', 0, 7], ['light-rain', 17, 24]), 'clear');
  t.equal(
    conditionWith(['drizzle', 7, 9], ['light-rain', 9, 12], ['rain', 12, 13], ['overcast', 13, 17]),
    'light-rain',
  );
});

t.test('dangerous weather that lasts names the day, by night too', async (t) => {
  t.equal(conditionWith(['heavy-snow', 0, 18], ['light-rain', 18, 19]), 'heavy-snow');
  t.equal(conditionWith(['freezing-rain', 19, 21], ['light-snow', 7, 17]), 'freezing-rain');
  t.equal(conditionWith(['light-snow', 20, 22], ['snow', 22, 23]), 'light-snow');
  t.equal(conditionWith(['fog', 3, 9]), 'fog');
});

t.test("a polar night goes by all its hours, and a day with few hours by the provider's word", async (t) => {
  const dark = hoursWith(['overcast', 0, 14]).map((hour) => ({ ...hour, isDay: false }));
  t.equal(describeDay(DAY, dark).condition, 'overcast');
  t.equal(describeDay(DAY, dark.slice(0, 3)).condition, "the provider's word");
});
