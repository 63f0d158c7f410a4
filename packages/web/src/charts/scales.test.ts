import t from 'tap';
import { linePath, scaleOver } from './scales.ts';

t.test('a line breaks where a value is missing, and zero is not missing', async (t) => {
  const values = [0, 10, null, 0, 5];
  t.equal(
    linePath(values, (index) => index, scaleOver(values, 100, 0, 1)),
    'M0,100L1,0M3,100L4,50',
  );
});
