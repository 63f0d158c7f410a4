import fc from 'fast-check';
import { startProduct } from '../testing/product.ts';
import { median, report, withCleanUp } from './kit.ts';

const STORMY_TRIPS = 200;
const HOUR_MS = 3_600_000;
/** The sandbox's weather is the same for one place and time, so these days make the run repeatable. */
const DAYS = ['2027-01-15', '2027-02-09', '2027-03-20', '2027-07-08', '2027-11-24'];
const CITIES = [
  ...[
    'Seattle, WA',
    'Boise, ID',
    'Reno, NV',
    'Salt Lake City, UT',
    'Billings, MT',
    'Denver, CO',
    'Albuquerque, NM',
  ],
  ...[
    'Fargo, ND',
    'Omaha, NE',
    'Wichita, KS',
    'Dallas, TX',
    'Minneapolis, MN',
    'St. Louis, MO',
    'Memphis, TN',
  ],
  ...[
    'Chicago, IL',
    'Columbus, OH',
    'Atlanta, GA',
    'Charlotte, NC',
    'Pittsburgh, PA',
    'Albany, NY',
    'Boston, MA',
  ],
];

const anyTrip = fc.record({
  from: fc.nat(CITIES.length - 1),
  step: fc.integer({ min: 1, max: 6 }),
  day: fc.integer({ min: 1, max: 3 }),
  hour: fc.integer({ min: 7, max: 14 }),
});

const isGood = ({ risk }) => risk === 'none' || risk === 'low';
const delayHours = (choice, plan) => (Date.parse(choice.arrive_at) - Date.parse(plan.arrive_at)) / HOUR_MS;

/** Seeded trips whose weather as asked is moderate or worse. */
async function stormyPlans(run, day, seed, count) {
  const { api } = await startProduct(run, { now: `${day}T12:00Z`, keys: false });
  const driver = await api.signUp();
  const plans = [];
  for (const { from, step, day: ahead, hour } of fc.sample(anyTrip, {
    seed,
    numRuns: 2000,
    unbiased: true,
  })) {
    if (plans.length === count) return plans;
    const date = new Date(Date.parse(day) + ahead * 24 * HOUR_MS).toISOString().slice(0, 10);
    const { status, text, attributes } = await driver.send('POST', 'trip_plans', {
      origin: CITIES[from],
      destination: CITIES[from + step] ?? CITIES[from - step],
      depart_at: `${date}T${String(hour).padStart(2, '0')}:00`,
      max_drive_hours_per_day: 10,
    });
    if (status !== 200) throw new Error(`A plan failed with ${status}: ${text}`);
    const { risk, arrive_at, best_departure, options } = attributes;
    if (!isGood({ risk }) && risk !== 'unknown') plans.push({ risk, arrive_at, best_departure, options });
  }
  throw new Error(`Only ${plans.length} trips were stormy on ${day}`);
}

export async function advice() {
  const plans = [];
  for (const [seed, day] of DAYS.entries()) {
    plans.push(...(await withCleanUp((run) => stormyPlans(run, day, seed, STORMY_TRIPS / DAYS.length))));
    console.log(`  Planned ${plans.length} of ${STORMY_TRIPS}…`);
  }
  const choices = {
    'As asked': (plan) => plan,
    best_departure: (plan) => plan.best_departure,
    'The first option': (plan) => plan.options[0],
  };
  for (const [name, choose] of Object.entries(choices)) {
    const good = plans.filter((plan) => isGood(choose(plan)));
    const dangerous = plans.filter((plan) => ['high', 'severe'].includes(choose(plan).risk));
    const delays = plans
      .map((plan) => delayHours(choose(plan), plan))
      .sort((first, second) => first - second);
    const [usual, long] = [median(delays), delays[Math.floor(0.9 * delays.length)]];
    report(
      `${name}, of ${plans.length} stormy trips`,
      `${good.length} good, ${dangerous.length} high or severe, median delay ${usual.toFixed(1)} h, 90th percentile ${long.toFixed(1)} h`,
    );
  }
}
