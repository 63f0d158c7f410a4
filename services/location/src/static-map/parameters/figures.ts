import polyline from '@mapbox/polyline';
import type { StaticMapQuery } from '@sweater-weather/contracts/public/static-map';
import { unwrapLine } from '@sweater-weather/geo/geometry';
import type { Figure } from '../scene.ts';
import { malformed, parseNumbers, pastLimit, toPoints } from './numbers.ts';

const MAX_POINTS = 2000;
const MAX_WIDTH_PIXELS = 50;
const MIN_POINTS = { polyline: 2, polygon: 3, ellipse: 2 };
const ROUTE_STYLE = { colour: '#1f63c4e6', fill: null, width: 5 };

/** An even count of numbers, each of which ends in a character from `?` to `^`. */
const ENCODED_LINE = /^(?:(?:[_-~]{0,6}[?-^]){2})+$/;

type Format = StaticMapQuery['shapeformat'];

const isEncoded = (format: Format): boolean => format === 'cmp' || format === 'cmp6';

function decode(text: string, format: Format, parameter: string): number[] {
  if (!ENCODED_LINE.test(text)) throw malformed(parameter, 'a whole encoded polyline, percent-encoded');
  return polyline.decode(text, format === 'cmp' ? 5 : 6).flat();
}

function shapeNumbers(shape: string, format: Format): number[] {
  if (isEncoded(format)) return decode(shape, format, 'shape');
  const numbers = parseNumbers(shape, 'shape', 'a comma list of numbers');
  if (format === 'raw') return numbers;
  for (let index = 2; index < numbers.length; index++)
    numbers[index] = (numbers[index] ?? 0) + (numbers[index - 2] ?? 0);
  return numbers.map((millionths) => millionths / 1e6);
}

/** From `0xAARRGGBB`, where alpha comes first, to CSS, where it comes last. */
function parseColour(text: string, parameter: string): string {
  const [, alpha = 'ff', rgb] = /^0x([\da-f]{2})?([\da-f]{6})$/i.exec(text) ?? [];
  if (!rgb) throw malformed(parameter, 'coloured with 0xRRGGBB or 0xAARRGGBB');
  return `#${rgb}${alpha}`.toLowerCase();
}

function parseFigure(text: string, kind: Figure['kind'], format: Format): Figure {
  const figure: Figure = { kind, points: [], colour: ROUTE_STYLE.colour, fill: null, width: 3 };
  const form = 'color:0xAARRGGBB|width:n|fill:0xAARRGGBB|lat,lng,…';
  const pointParts: string[] = [];
  for (const part of text.split('|')) {
    const [, name, value = ''] = /^(color|fill|width):(.*)$/.exec(part.trim()) ?? [];
    if (name === 'color') figure.colour = parseColour(value, kind);
    else if (name === 'fill') figure.fill = parseColour(value, kind);
    else if (name === 'width') figure.width = /^\d+(\.\d+)?$/.test(value) ? Number(value) : Number.NaN;
    else pointParts.push(part);
  }
  // An encoded line can hold a bar, but never ends in one, and has no digits.
  const joined = pointParts.join('|').replace(/\|+$/, '');
  figure.points =
    isEncoded(format) && /^\D+$/.test(joined)
      ? toPoints(decode(joined, format, kind), kind)
      : pointParts.filter(Boolean).flatMap((part) => toPoints(parseNumbers(part, kind, form), kind));
  if (Number.isNaN(figure.width)) throw malformed(kind, form);
  if (figure.width > MAX_WIDTH_PIXELS) throw pastLimit(kind, `width is at most ${MAX_WIDTH_PIXELS}`);
  return figure;
}

function checked(figure: Figure, parameter: string): Figure {
  const { kind, points } = figure;
  if (kind === 'ellipse' && points.length !== 2) throw malformed(parameter, 'given two corners of its box');
  if (points.length < MIN_POINTS[kind])
    throw malformed(parameter, `given at least ${MIN_POINTS[kind]} points`);
  if (points.length > MAX_POINTS) throw pastLimit(parameter, `at most ${MAX_POINTS} points can be drawn`);
  return { ...figure, points: unwrapLine(points) };
}

export function parseFigures(query: StaticMapQuery): Figure[] {
  const figures = (['polygon', 'ellipse', 'polyline'] as const).flatMap((kind) =>
    [query[kind] ?? []]
      .flat()
      .filter(Boolean)
      .map((text) => checked(parseFigure(text, kind, query.shapeformat), kind)),
  );
  if (!query.shape) return figures;
  const points = toPoints(shapeNumbers(query.shape, query.shapeformat), 'shape');
  return [...figures, checked({ kind: 'polyline', points, ...ROUTE_STYLE }, 'shape')];
}
