import { distanceMetres, type LatLng } from '@sweater-weather/geo/geometry';

export interface Choosable extends LatLng {
  importance: number;
  countryCode: string | null;
  timeZone: string;
  isTranslated?: true;
  landmark?: string | undefined;
}

/** A place's candidates, likeliest first, and the next likeliest if it was a close call or if the name is that one's own. */
export interface Choice<Candidate> {
  ranked: Candidate[];
  runnerUp: Candidate | undefined;
}

/** A place ten times as far away has to be about thirty times as large to be as likely. Within this reach, distance hardly counts. */
const DISTANCE = { power: 1.5, reachMetres: 100_000 };
const NO_ROAD_ODDS = 20;
/** Whoever writes London or Paris may mean it, road or no road. */
const WORLD_CITY_POPULATION = 2_000_000;
const CLOSE_ODDS = 10;
/** Two candidates this near to each other have much the same weather. */
const SAME_WEATHER_METRES = 50_000;

const LANDMASSES: [name: string, countries: RegExp][] = [
  ['North America', /US|CA|MX|GT|BZ|SV|HN|NI|CR|PA/],
  ['South America', /CO|VE|GY|SR|GF|EC|PE|BR|BO|PY|UY|AR|CL/],
];
const ISLAND_COUNTRIES = /JP|KR|PH|TW|ID|LK|CY/;

/** Roughly, what one can drive and take a ferry within. */
function landmassOf({ countryCode, timeZone }: Choosable): string {
  const country = countryCode ?? '';
  if (/^(Europe|Asia|Africa)\//.test(timeZone))
    return ISLAND_COUNTRIES.test(country) ? country : 'Afro-Eurasia';
  if (!timeZone.startsWith('America/')) return `${country} ${timeZone.split('/')[0]}`;
  return LANDMASSES.find(([, countries]) => countries.test(country))?.[0] ?? country;
}

// Scores are logarithms of odds, so they add up.

export const nearness = (from: LatLng, to: LatLng): number =>
  -DISTANCE.power * Math.log(distanceMetres(from, to) + DISTANCE.reachMetres);

function legScore(from: Choosable, to: Choosable): number {
  const isWorldTrip = Math.min(from.importance, to.importance) >= WORLD_CITY_POPULATION;
  const hasRoad = landmassOf(from) === landmassOf(to);
  return nearness(from, to) - (hasRoad || isWorldTrip ? 0 : Math.log(NO_ROAD_ODDS));
}

/** For each candidate, the best score of the places before it and of the leg to it (the Viterbi algorithm). */
function scoresBefore(places: Choosable[][], own: (candidate: Choosable) => number): number[][] {
  const scores: number[][] = [];
  for (const [index, candidates] of places.entries()) {
    const [earlier, before] = [places[index - 1], scores[index - 1]];
    const best = (candidate: Choosable): number =>
      earlier
        ? Math.max(
            ...earlier.map((other, row) => (before?.[row] ?? 0) + own(other) + legScore(other, candidate)),
          )
        : 0;
    scores.push(candidates.map(best));
  }
  return scores;
}

function runnerUpOf<Candidate extends Choosable>([best, ...others]: {
  candidate: Candidate;
  score: number;
}[]): Candidate | undefined {
  if (!best) return undefined;
  const rivals = others.filter(
    ({ candidate }) => distanceMetres(candidate, best.candidate) > SAME_WEATHER_METRES,
  );
  const owner =
    best.candidate.isTranslated &&
    rivals.find(({ candidate }) => !candidate.isTranslated && !candidate.landmark);
  return (owner || rivals.find(({ score }) => best.score - score < Math.log(CLOSE_ODDS)))?.candidate;
}

/** Ranks the candidates for each place of a trip by their importance, by the trip's other places, and by `near`. */
export function choosePlaces<Candidate extends Choosable>(
  places: Candidate[][],
  near?: LatLng,
): Choice<Candidate>[] {
  const own = (candidate: Choosable): number =>
    Math.log(candidate.importance) + (near ? nearness(near, candidate) : 0);
  const [before, after] = [scoresBefore(places, own), scoresBefore(places.toReversed(), own).reverse()];
  return places.map((candidates, index) => {
    const scored = candidates
      .map((candidate, row) => ({
        candidate,
        score: own(candidate) + (before[index]?.[row] ?? 0) + (after[index]?.[row] ?? 0),
      }))
      .sort((first, second) => second.score - first.score);
    return { ranked: scored.map(({ candidate }) => candidate), runnerUp: runnerUpOf(scored) };
  });
}
