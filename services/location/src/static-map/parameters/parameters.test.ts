import polyline from '@mapbox/polyline';
import { ApiError } from '@sweater-weather/platform/runtime/errors';
import fc from 'fast-check';
import t from 'tap';
import { isInside, overlap, spreadApart } from '../drawing/boxes.ts';
import { toPixels } from '../projection.ts';
import { parseFigures } from './figures.ts';
import { parseMarkers } from './markers.ts';
import { chooseView } from './view.ts';

const DEFAULTS = { size: '800,600', margin: 50, shapeformat: 'raw' };
const holds = (t, property) => t.doesNotThrow(() => fc.assert(property, { seed: 3, numRuns: 500 }));

const degrees = (limit) => fc.integer({ min: -limit * 1e4, max: limit * 1e4 }).map((value) => value / 1e4);
const anyLine = fc.array(fc.tuple(degrees(80), degrees(80)), { minLength: 2, maxLength: 20 });

t.test('a shape is the same line in all four formats', async (t) => {
  holds(
    t,
    fc.property(anyLine, (line) => {
      const millionths = line.flat().map((value) => Math.round(value * 1e6));
      const forms = {
        raw: line.flat().join(),
        delta: millionths.map((value, index) => value - (millionths[index - 2] ?? 0)).join(),
        cmp: polyline.encode(line, 5),
        cmp6: polyline.encode(line, 6),
      };
      return Object.entries(forms).every(([shapeformat, shape]) => {
        const [{ points }] = parseFigures({ shape, shapeformat });
        return (
          points.length === line.length &&
          points.every(({ lat, lng }, index) => Math.hypot(lat - line[index][0], lng - line[index][1]) < 1e-9)
        );
      });
    }),
  );
});

t.test('any text in any parameter gives finite numbers, or a 4xx that names it', async (t) => {
  const names = [
    'size',
    'center',
    'bestfit',
    'pois',
    'stops',
    'mcenter',
    'shape',
    'polyline',
    'polygon',
    'ellipse',
  ];
  const piece = fc.constantFrom(
    ',',
    ',',
    '|',
    '-',
    '.',
    '1',
    '40',
    '999',
    'color:',
    'width:',
    '0x',
    'ff0000',
    'red',
    '__proto__',
    '_p~iF',
    '?',
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece).map((pieces) => pieces.join('')),
  );
  holds(
    t,
    fc.property(
      fc.constantFrom(...names),
      text,
      fc.constantFrom('raw', 'delta', 'cmp', 'cmp6'),
      (name, value, shapeformat) => {
        const query = { ...DEFAULTS, pcenter: '1,2', shapeformat, [name]: value };
        try {
          const drawn = [...parseFigures(query).map(({ points }) => points), parseMarkers(query)];
          return toPixels(drawn.flat(), chooseView(query, undefined, drawn)).every(({ x, y }) =>
            Number.isFinite(x + y),
          );
        } catch (error) {
          return (
            error instanceof ApiError && error.status < 500 && error.problems[0].source.parameter === name
          );
        }
      },
    ),
  );
});

t.test('with no view given, all that is drawn lies inside the margin', async (t) => {
  holds(
    t,
    fc.property(anyLine, (line) => {
      const points = line.map(([lat, lng]) => ({ lat, lng }));
      return toPixels(points, chooseView(DEFAULTS, undefined, [points])).every(
        ({ x, y }) => x >= 49 && x <= 751 && y >= 49 && y <= 551,
      );
    }),
  );
});

t.test('zoom wins over scale, and bestfit over center', async (t) => {
  const view = (query) => chooseView({ ...DEFAULTS, center: '40,-100', ...query }, undefined, []);
  t.same([view({ scale: 1_733_371 }).zoom, view({ scale: 1_733_371, zoom: 0 }).zoom], [8, 0]);
  t.equal(Math.round(view({ bestfit: '10,10,-10,30' }).centre.lng), 20);
  t.equal(Math.round(view({ bestfit: '-16,179,-17,-179' }).centre.lng), 180);
});

t.test('reads colours with alpha first, and every kind of label', async (t) => {
  const [figure] = parseFigures({ polygon: 'color:0xFF0000|width:2|fill:0x8000FF00|1,1,2,2,1,2' });
  t.has(figure, { colour: '#ff0000ff', fill: '#00ff0080', width: 2 });
  t.has(parseMarkers({ pois: '7,1,2|red_1-20,1,2,-5,6|snow-night,1,2|' }), [
    { look: { shape: 'pin', text: '7' } },
    { look: { text: '20' }, offset: { x: -5, y: 6 } },
    { look: { iconPath: '/icons/snow-night.png' } },
  ]);
});

t.test('decluttered markers never overlap, and stay in view', async (t) => {
  const view = { width: 600, height: 400 };
  const anyBox = fc.record({
    x: fc.integer({ min: 20, max: 80 }),
    y: fc.integer({ min: 20, max: 80 }),
    width: fc.constant(24),
    height: fc.constant(34),
  });
  holds(
    t,
    fc.property(fc.array(anyBox, { maxLength: 25 }), (boxes) => {
      const spread = spreadApart(boxes, view);
      return spread.every(
        (box, index) => isInside(box, view) && !spread.slice(index + 1).some((other) => overlap(box, other)),
      );
    }),
  );
});
