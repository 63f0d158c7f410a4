import t from 'tap';
import { overlap, spreadApart } from './boxes.ts';

t.test('600 markers on one spot end up apart, and close by', async (t) => {
  const boxes = Array.from({ length: 600 }, (_, index) => ({
    x: 400,
    y: 300,
    width: 24 + (index % 3) * 20,
    height: 34,
  }));
  const spread = spreadApart(boxes, { width: 800, height: 600 });
  t.notOk(spread.some((box, index) => spread.slice(0, index).some((other) => overlap(box, other))));
  t.ok(spread.every(({ x, y }) => Math.hypot(x - 400, y - 300) < 900));
});
