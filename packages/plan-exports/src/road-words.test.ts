import { messagesIn } from '@sweater-weather/messages/api';
import t from 'tap';
import { toCalendar } from './calendar.ts';
import { toGeoJson } from './geojson.ts';
import { toGpx } from './gpx.ts';

const DRY = { surface: 'dry', temperature: 2, frozen_probability: 0, basis: 'estimated' };
const SNOW = { surface: 'snow', temperature: -3, frozen_probability: 80, basis: 'estimated' };
const ICE = { surface: 'ice', temperature: -5, frozen_probability: 95, basis: 'reported' };

const at = (hour) => `2027-01-15T${hour}:00:00-06:00`;

/** A point an hour from 10:00, with a break after the fourth. */
const planOver = (roads) => ({
  start_city: 'Denver, CO',
  end_city: 'Omaha, NE',
  depart_at: at(10),
  arrive_at: at(16),
  units: 'metric',
  points: roads.map((road, index) => ({
    kind: 'road',
    lat: 41,
    lng: -100,
    place: `Town ${index}`,
    at: at(index < 4 ? 10 + index : 11 + index),
    weather: null,
    hazards: [],
    risk: 'low',
    road,
  })),
  breaks: [{ place: 'Kearney, NE', arrive_at: at(13), depart_at: at(14) }],
  shape: { type: 'LineString', coordinates: [] },
  best_departure: { reason: '' },
  overnight_stops: [],
  stretches: [],
  warnings: [],
  sources: [],
});

const gpxNotes = (plan, language = 'en') =>
  [...toGpx(plan, messagesIn(language)).matchAll(/<wpt.*?<desc>(.*?)\. Ri/gs)].map(([, note]) => note);

const calendarNotes = (plan) =>
  [
    ...toCalendar(
      plan,
      { trip: { id: 'trip', drives: 1 }, url: 'https://example.com/plan', now: Date.UTC(2027, 0) },
      messagesIn('en'),
    )
      .replace(/\r\n[ \t]/g, '')
      .matchAll(/^DESCRIPTION:(.*)\\nForecasts change/gm),
  ].map(([, notes]) => notes.split('\\n'));

t.test('a GPX waypoint gives its road, and says whether that is an estimate', async (t) => {
  t.same(gpxNotes(planOver([SNOW, ICE, null])), [
    'Estimated road surface: snow, -3 °C, 80% chance of snow or ice',
    'Reported road surface: ice, -5 °C, 95% chance of snow or ice',
    'Road surface unknown',
  ]);
  t.match(gpxNotes(planOver([SNOW]), 'de'), ['Geschätzter Straßenzustand: Schnee']);
});

t.test("a calendar event lists where its own drive's surface changes", async (t) => {
  t.same(calendarNotes(planOver([DRY, DRY, SNOW, SNOW, SNOW, null])), [
    ['10:00 Town 0: Estimated road surface: dry', '12:00 Town 2: Estimated road surface: snow'],
    ['15:00 Town 4: Estimated road surface: snow', '16:00 Town 5: Road surface unknown'],
  ]);
});

t.test('a GeoJSON point has its road as the API gives it', async (t) => {
  const [, ...points] = JSON.parse(toGeoJson(planOver([SNOW, null]))).features;
  t.strictSame(
    points.map(({ properties }) => properties.road),
    [SNOW, null],
  );
});

t.test('a plan from before roads were estimated still exports', async (t) => {
  const plan = planOver([undefined]);
  t.same(gpxNotes(plan), ['Road surface unknown']);
  t.same(calendarNotes(plan), [['10:00 Town 0: Road surface unknown']]);
});
