// Photon searches a place's former, alternative and translated names, but shows only one. It first wants every
// word as typed. Only if that finds nothing does it search leniently, forgiving slips and leaving out words.
// A reply does not say which search it is from, so we tell by whether leniency would explain its hits.
import { slipCounter } from '@sweater-weather/gazetteer/slips';
import { distanceMetres } from '@sweater-weather/geo/geometry';
import { type Hit, isStreet, locates, type Typed, wordsIn, wordsMissing } from './resemblance.ts';

/** A shorter text is a slip from some name or other, wherever it is hidden. */
const MIN_LETTERS = 6;
/** Hits this near to each other are parts of one thing, as a tower and its observation deck are. */
const SAME_THING_METRES = 2000;
const EXACT_FIRST_LETTERS = 2;

const startsIt = (typed: string, shown: string): boolean => shown.startsWith(typed);

/** The lenient search's rule: one slip in up to five letters and two in more, against any start of a word. */
function isLenientMatch(typed: string, shown: string): boolean {
  if (!shown.startsWith(typed.slice(0, EXACT_FIRST_LETTERS))) return false;
  const slips = typed.length > 5 ? 2 : 1;
  const starts = Array.from({ length: 2 * slips + 1 }, (_, more) =>
    shown.slice(0, typed.length - slips + more),
  );
  const countSlips = slipCounter(typed, slips);
  return starts.some((start) => countSlips(start) <= slips);
}

/** The lenient search may leave out one word of three to six, and two of more. */
const wordsLeftOut = ({ wordCount }: Typed): number => (wordCount > 6 ? 2 : wordCount > 2 ? 1 : 0);

/** Five consonants in a row are a run of the keyboard. German's clusters count as one. */
const isPronounceable = (word: string): boolean =>
  !/[^aeiouy]{5}|^[^aeiouy]+$/.test(word.replace(/sch|ch|st|tz|pf/g, 's'));

/**
 * `Sears Tower Chicago` finds one tower, where `Fakeville Tower Chicago`, with its first word left out, finds them all.
 * A hit that has only the text's town or state in its name, as the Chicago Theatre does, needed no other name.
 */
function isSoleLandmark({ words }: Typed, first: Hit, hits: Hit[]): boolean {
  const inName = words.filter(({ text }) => wordsIn(first.name).some((shown) => isLenientMatch(text, shown)));
  return (
    first.candidate.landmark !== undefined &&
    (inName.length === 0 || inName.some((word) => word.isOfName && !locates(word, first))) &&
    hits.every(({ candidate }) => distanceMetres(candidate, first.candidate) < SAME_THING_METRES)
  );
}

/** Towns that share a name, as Paris does with Paris, Texas, seldom share a former or a translated one. */
const bringsNamesakes = ({ candidate }: Hit, hits: Hit[]): boolean =>
  candidate.landmark === undefined &&
  candidate.city !== null &&
  hits.some(
    (other) =>
      other.candidate.city === candidate.city && other.candidate.countryCode !== candidate.countryCode,
  );

/** Whether the first hit, whose names do not resemble the text, has a name that does and that Photon did not show. */
export function isFoundByOtherName(typed: Typed, hits: Hit[]): boolean {
  const [first] = hits;
  if (!first || isStreet(first)) return false;
  const { words } = typed;
  // All hits come from one search. If any shows every word, it was the strict one.
  if (hits.some((hit) => wordsMissing(words, hit, startsIt).length === 0)) return true;

  const name = words.filter((word) => word.isOfName && !locates(word, first)).map(({ text }) => text);
  if (name.join('').length < MIN_LETTERS || !name.every(isPronounceable)) return false;

  const fewestMissing = Math.min(...hits.map((hit) => wordsMissing(words, hit, isLenientMatch).length));
  if (fewestMissing > wordsLeftOut(typed)) return !bringsNamesakes(first, hits);
  return fewestMissing > 0 && isSoleLandmark(typed, first, hits);
}
