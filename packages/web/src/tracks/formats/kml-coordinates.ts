import { type LatLng, lineMetres } from '@sweater-weather/geo/geometry';
import { MAX_FILE_POINTS } from '../limits.ts';
import { isOnEarth, RefusedFile, readPoint } from './contents.ts';

const MAX_NUMBERS = 3 * MAX_FILE_POINTS;
const DECIMAL_COMMAS = /^(-?\d+,\d+),(-?\d+,\d+)(?:,-?\d+){0,2}$/;

const inStepsOf = (numbers: string[], step: number): LatLng[] =>
  Array.from({ length: Math.ceil(numbers.length / step) }, (_, index) =>
    readPoint(numbers[index * step + 1], numbers[index * step]),
  );

/** Nothing says whether the numbers include heights. Read the wrong way, they leap about the globe or off it. */
function splitRunOn(numbers: string[]): LatLng[] {
  const [withHeights, without] = [inStepsOf(numbers, 3), inStepsOf(numbers, 2)];
  const strayCount = (points: LatLng[]): number => points.filter((point) => !isOnEarth(point)).length;
  const metres = (points: LatLng[]): number => lineMetres(points.filter(isOnEarth));
  const moreStrays = strayCount(withHeights) - strayCount(without);
  // One stray is no evidence in a long list, which may just break off.
  const isTelling = Math.abs(moreStrays) > (withHeights.length > 2 ? 1 : 0);
  return (isTelling ? moreStrays : metres(withHeights) - metres(without)) <= 0 ? withHeights : without;
}

/** KML asks for `lng,lat,height` with spaces between the points. `isGuess` says that this list was written otherwise. */
export function readKmlCoordinates(text: string): { points: LatLng[]; isGuess: boolean } {
  if (text.split(/[\s;,]+/, MAX_NUMBERS).length === MAX_NUMBERS) throw new RefusedFile('tooManyPoints');
  const groups = text
    .replace(/[\s;]+/g, ' ')
    .replace(/ ?, ?/g, ',')
    .trim()
    .split(' ')
    .filter(Boolean);
  const numbersIn = (group: string): string[] => group.split(',').filter(Boolean);
  if (groups.length > 1 && groups.every((group) => DECIMAL_COMMAS.test(group))) {
    const matches = groups.map((group) => DECIMAL_COMMAS.exec(group));
    return { points: matches.map((match) => readPoint(match?.[2], match?.[1])), isGuess: true };
  }
  // A list that begins with a lone number has spaces inside its points, so its groups mean nothing.
  const lists = groups[0]?.includes(',') ? groups.map(numbersIn) : [groups.flatMap(numbersIn)];
  const isRunOn = ({ length }: string[]): boolean => length > (lists.length > 1 ? 4 : 3);
  return {
    points: lists.flatMap((numbers) => (isRunOn(numbers) ? splitRunOn(numbers) : inStepsOf(numbers, 4))),
    isGuess: lists.some(isRunOn),
  };
}
