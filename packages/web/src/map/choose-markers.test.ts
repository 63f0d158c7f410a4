import t from 'tap';
import { placeMarkers } from './choose-markers.ts';

const SIZE = { width: 360, height: 320 };
const at = (item, x, y, isEssential = true) => ({ item, anchor: { x, y }, width: 90, isEssential });

t.test(
  'essential markers on one spot all show, apart and in view, and the first keeps the spot',
  async (t) => {
    const placed = placeMarkers(
      [at('worst', 300, 20), at('B', 300, 20), at('1', 358, 2), at('sky', 300, 20, false)],
      SIZE,
      [],
    );
    t.same(
      placed.map(({ item }) => item),
      ['worst', 'B', '1'],
    );
    t.has(placed[0], { x: 300, y: 20 });
    for (const [index, { x, y }] of placed.entries()) {
      t.ok(x >= 45 && x <= 315 && y >= 16);
      t.same(
        placed.slice(0, index).filter((other) => Math.abs(other.x - x) < 90 && Math.abs(other.y - y) < 32),
        [],
      );
    }
  },
);

t.test('a marker moves out from under a control', async (t) => {
  const [{ y }] = placeMarkers([at('worst', 100, 20)], SIZE, [{ x: 180, y: 25, width: 360, height: 50 }]);
  t.ok(y >= 66);
});
