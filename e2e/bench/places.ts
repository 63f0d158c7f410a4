import { loadGazetteer } from '@sweater-weather/gazetteer/gazetteer';
import { placeName } from '@sweater-weather/gazetteer/names';
import fc from 'fast-check';
import { median, report } from './kit.ts';

const TOWNS = 2000;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const SLIPS = [
  (name, at) => name.slice(0, at) + name.slice(at + 1),
  (name, at, letter) => name.slice(0, at) + letter + name.slice(at),
  (name, at, letter) => name.slice(0, at) + letter + name.slice(at + 1),
  (name, at) => name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2),
];

function timedMs(work) {
  const start = performance.now();
  return [work(), performance.now() - start];
}

export async function places() {
  const before = process.memoryUsage().rss;
  const [gazetteer, loadMs] = timedMs(loadGazetteer);
  gazetteer.find('JFK');
  report(
    'Loading the gazetteer',
    `${loadMs.toFixed(0)} ms, ${((process.memoryUsage().rss - before) / 2 ** 20).toFixed(0)} MB`,
    '300 ms, 60 MB',
  );

  const towns = gazetteer.townsOfAtLeast(100_000).slice(0, TOWNS);
  const choices = fc.sample(fc.tuple(fc.nat(3), fc.nat(999), fc.nat(25)), {
    seed: 13,
    numRuns: TOWNS,
    unbiased: true,
  });
  const [outcomes, exactTimes, slipTimes] = [{ right: 0, refused: 0, wrong: 0 }, [], []];
  for (const [index, town] of towns.entries()) {
    const [kind, position, letter] = choices[index];
    const named = (city) => placeName({ ...town, city });
    exactTimes.push(timedMs(() => gazetteer.find(named(town.name)))[1]);
    const text = named(SLIPS[kind](town.name, position % (town.name.length - 1), LETTERS[letter]));
    const [match, ms] = timedMs(() => {
      const [exact] = gazetteer.find(text);
      const correction = exact ? null : gazetteer.correct(text);
      return exact ?? (correction.isClear ? correction.matches[0] : undefined);
    });
    slipTimes.push(ms);
    // A namesake in the same country is what the name would give with no slip, too.
    outcomes[
      !match ? 'refused' : match.city === gazetteer.find(named(town.name))[0].city ? 'right' : 'wrong'
    ] += 1;
  }
  const shares = Object.entries(outcomes).map(
    ([outcome, count]) => `${((100 * count) / TOWNS).toFixed(2)}% ${outcome}`,
  );
  report(`One slip in each of the ${TOWNS} largest towns`, shares.join(', '), '95% right, 0.5% wrong');
  report('An exact look-up', `${median(exactTimes).toFixed(3)} ms`, '1 ms');
  report(
    'One with a slip',
    `${median(slipTimes).toFixed(1)} ms, ${Math.round(median(slipTimes) / median(exactTimes))} times exact`,
    '10 ms',
  );
}
