import t from 'tap';
import { hasRadar } from './coverage.ts';
import { frameFor } from './radar-frame.ts';

const [NOW, RUN] = ['2027-01-15T16:20Z', '2027-01-15T14:00Z'].map(Date.parse);
const layerAt = (time, run = RUN) => frameFor(Date.parse(time), NOW, run)?.layer ?? null;

t.test("a frame's lead counts from the model's run, and ends 18 hours after it", async (t) => {
  t.same(
    ['15T15:00', '15T16:14', '15T16:25', '15T18:10', '16T08:00', '16T08:10'].map((time) =>
      layerAt(`2027-01-${time}Z`),
    ),
    [
      null,
      'nexrad-n0q-m05m',
      'nexrad-n0q',
      'hrrr::REFP-F0255-202701151400',
      'hrrr::REFP-F1080-202701151400',
      null,
    ],
  );
  t.equal(layerAt('2027-01-15T18:00Z', Number.NaN), null);
});

t.test('the cover is the contiguous US', async (t) => {
  const covered = (places) => places.map(([lat, lng]) => hasRadar({ lat, lng }));
  t.same(
    covered([
      [47.6, -122.3],
      [24.56, -81.78],
      [25.9, -97.5],
      [31.76, -106.49],
      [46.86, -68],
      [42.33, -83.05],
    ]),
    Array(6).fill(true),
  );
  t.same(
    covered([
      [51, -114],
      [25.7, -100.3],
      [61.2, -149.9],
      [46.8, -71.2],
      [48.9, 2.3],
    ]),
    Array(5).fill(false),
  );
});
